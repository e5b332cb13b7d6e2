package org.bloomspell.check.counts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.io.TemporaryFile;
import org.bloomspell.spell.catalog.PrivateFolder;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a project's word counts in the user's cache folder. It also keeps each file's own {@link
 * FileCounts}, so that a file that has changed can be taken out of the sums without reading the
 * others. It holds no text.
 *
 * <p>A cache file holds a head, the head's checksum, and the files' counts. The head is the
 * project's path, a key, the number of files, an entry for each file, and the sums. Only the build
 * that wrote a cache reads it, and one that is not sound is replaced.
 */
final class CountCache {
  /** The least recently used projects are deleted when all together pass this size. */
  private static final long MAX_TOTAL_BYTES = 200L << 20;

  /** With more changed files than this, the project is counted and saved again. */
  private static final int MAX_CHANGED = 100;

  /** A file's stamp, and the length and checksum of its counts. */
  private static final int ENTRY_BYTES = Long.BYTES + 2 * Integer.BYTES;

  private static final String SUFFIX = ".counts";
  private static final boolean HAS_CHANGE_TIME =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");

  /** The stamp of a file too new for its time to be trusted. It never matches a cached one. */
  private static final long UNSETTLED = 0;

  private final KeyHasher hasher = new KeyHasher(0);
  private final Path project;
  private final Path file;
  private final long key;
  private final List<Source> sample;
  private final long[] stamps;

  CountCache(Path project, long bytes, List<Source> sample, Projects projects) {
    this.project = project;
    this.sample = sample;
    this.file = fileOf(project, projects);
    this.key =
        hasher.hash(
            project
                + " "
                + build()
                + " "
                + projects.options().encoding()
                + " "
                + ProjectWordCounts.scaleFor(bytes));
    this.stamps = new long[sample.size()];
    long now = System.currentTimeMillis();
    for (int i = 0; i < stamps.length; i++) {
      stamps[i] = stamp(sample.get(i), projects.folders().of(sample.get(i)), now);
    }
  }

  /** Deletes every file in the folder that is not the cache of an existing project, or a draft. */
  static void dropOrphans(Path folder) {
    for (File each :
        requireNonNullElse(
            folder.toFile().listFiles((parent, name) -> !name.startsWith(".")), new File[0])) {
      boolean wanted;
      try (DataInputStream in =
          new DataInputStream(new BufferedInputStream(new FileInputStream(each), 512))) {
        File project = new File(in.readUTF());
        wanted = project.isAbsolute() && project.isDirectory();
      } catch (IOException notACache) {
        wanted = false;
      }
      if (!wanted) {
        each.delete();
      }
    }
  }

  static Path fileOf(Path project, Projects projects) {
    return projects
        .options()
        .user()
        .wordCounts()
        .resolve(Long.toHexString(new KeyHasher(0).hash(project.toString())) + SUFFIX);
  }

  /** Identifies the jar, since another may skip other files or split words differently. */
  private static String build() {
    CodeSource code = CountCache.class.getProtectionDomain().getCodeSource();
    File jar =
        new File(
            code == null
                ? ""
                : URLDecoder.decode(code.getLocation().getPath().replace("+", "%2B"), UTF_8));
    return jar + " " + jar.length() + " " + jar.lastModified();
  }

  /**
   * Hashes all that decides a file's words. A program can set the modified time back, but not the
   * change time, which Java cannot read on Windows.
   */
  private long stamp(Source source, Folder folder, long now) {
    Path path = source.absolute();
    try {
      FileTime time =
          HAS_CHANGE_TIME
              ? (FileTime) Files.getAttribute(path, "unix:ctime")
              : Files.getLastModifiedTime(path);
      long nanoseconds = time.to(TimeUnit.NANOSECONDS);
      long tick = nanoseconds % 1_000_000_000 == 0 ? 2000 : 50;
      return time.toMillis() > now - tick
          ? UNSETTLED
          : hasher.hash(
              path
                  + " "
                  + nanoseconds
                  + " "
                  + Files.size(path)
                  + folder.attributes().linguist(path)
                  + folder.settings().syntaxOf(path)
                  + folder.settings().encoding()
                  + (folder.broken() == null));
    } catch (IOException gone) {
      return UNSETTLED;
    }
  }

  /**
   * Fills in the counts of the files that have not changed, and returns the other files. If there
   * is no usable cache it returns null, and the counts must be discarded.
   *
   * @param kept takes the unchanged files' own counts if the cache holds any others, and so must be
   *     saved again
   */
  @Nullable List<Source> load(ProjectWordCounts counts, Map<Source, byte[]> kept) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] head = head(in, counts.bytes());
      int entries = (head.length - counts.bytes()) / ENTRY_BYTES;
      ByteBuffer fields = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
      counts.readFrom(fields.position(ENTRY_BYTES * entries));
      Map<Long, Source> missing = new HashMap<>();
      List<Source> changed = new ArrayList<>();
      for (int i = 0; i < stamps.length; i++) {
        if (stamps[i] == UNSETTLED) {
          changed.add(sample.get(i));
        } else {
          missing.put(stamps[i], sample.get(i));
        }
      }
      boolean outdated =
          IntStream.range(0, entries)
              .anyMatch(entry -> !missing.containsKey(fields.getLong(entry * ENTRY_BYTES)));
      fields.position(0);
      for (int entry = 0; entry < entries; entry++) {
        Source source = missing.remove(fields.getLong());
        int length = fields.getInt();
        int checksum = fields.getInt();
        if (outdated) {
          byte[] bytes = new byte[length];
          in.readFully(bytes);
          if (checksum(bytes) != checksum) {
            return null;
          }
          if (source == null) {
            counts.add(FileCounts.fromBytes(bytes), -1);
          } else {
            kept.put(source, bytes);
          }
        }
      }
      changed.addAll(missing.values());
      // The time says which project was used last.
      Files.setLastModifiedTime(file, FileTime.fromMillis(System.currentTimeMillis()));
      return changed.size() > MAX_CHANGED || (outdated && kept.isEmpty()) ? null : changed;
    } catch (IOException unusable) {
      return null;
    }
  }

  private byte[] head(RandomAccessFile in, int sumBytes) throws IOException {
    in.readUTF();
    long stored = in.readLong();
    int entries = in.readInt();
    long headBytes = (long) ENTRY_BYTES * entries + sumBytes;
    if (stored != key || entries < 0 || headBytes > Math.min(in.length(), MAX_TOTAL_BYTES)) {
      throw new IOException("another build's, or damaged");
    }
    byte[] head = new byte[(int) headBytes];
    in.readFully(head);
    if (in.readInt() != checksum(head)) {
      throw new IOException("damaged");
    }
    return head;
  }

  /** Replaces the cache in one step, so that another run sees the old one or the new one. */
  void save(ProjectWordCounts counts, Map<Source, byte[]> files) {
    ByteBuffer head =
        ByteBuffer.allocate(ENTRY_BYTES * stamps.length + counts.bytes())
            .order(ByteOrder.LITTLE_ENDIAN);
    List<byte[]> inOrder = new ArrayList<>();
    for (int i = 0; i < stamps.length; i++) {
      byte[] bytes = files.getOrDefault(sample.get(i), new byte[0]);
      head.putLong(stamps[i]).putInt(bytes.length).putInt(checksum(bytes));
      inOrder.add(bytes);
    }
    counts.writeTo(head);
    try {
      Path folder = PrivateFolder.create(file.resolveSibling(""));
      // A cache can be lost, so it is not worth the wait for a sync.
      try (TemporaryFile draft =
          new TemporaryFile(() -> Files.createTempFile(folder, ".partial", SUFFIX))) {
        try (DataOutputStream out =
            new DataOutputStream(
                new BufferedOutputStream(Files.newOutputStream(draft.path()), 1 << 16))) {
          out.writeUTF(project.toString());
          out.writeLong(key);
          out.writeInt(stamps.length);
          out.write(head.array());
          out.writeInt(checksum(head.array()));
          for (byte[] bytes : inOrder) {
            out.write(bytes);
          }
        }
        Files.move(draft.path(), file, StandardCopyOption.ATOMIC_MOVE);
      }
      trim(folder.toFile());
    } catch (IOException expected) {
      // Without a cache the next run only takes longer.
    }
  }

  /** Deletes the caches that were used longest ago, until the rest fit. */
  private static void trim(File folder) {
    record Used(File file, long time) {}
    List<Used> all = new ArrayList<>();
    for (File each : requireNonNullElse(folder.listFiles(), new File[0])) {
      if (each.getName().endsWith(SUFFIX)) {
        all.add(new Used(each, each.lastModified()));
      }
    }
    all.sort(Comparator.comparingLong(Used::time).reversed());
    long total = 0;
    for (Used each : all) {
      long length = each.file().length();
      boolean deleted = total + length > MAX_TOTAL_BYTES && each.file().delete();
      total += deleted ? 0 : length;
    }
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
