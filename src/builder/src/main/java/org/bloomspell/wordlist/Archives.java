package org.bloomspell.wordlist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.io.TemporaryFile;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip, bzip2, xz, tar, zip and Excel files, which are detected by their first bytes. */
public final class Archives {
  static final String DAMAGED =
      "the archive is damaged or cut short; download or compress it again";

  private static final int TAR_MAGIC_AT = 257;
  private static final int HEAD_BYTES = TAR_MAGIC_AT + 6;
  private static final int MAX_DEPTH = 3;
  private static final long MAX_BYTES = 256L << 30;

  /** Word lists compress 3 to 20 times. A small file may exceed this ratio. */
  private static final int MAX_RATIO = 200;

  private static final long FREE_BYTES = 32L << 20;

  /** Reads what an archive holds. */
  public interface Unpacked<T> {
    T read(ListSource source) throws IOException;
  }

  /** Reads from among the files of an archive. */
  interface Members<T> {
    T read(List<String> names, ListSource.Siblings files) throws IOException;
  }

  private final BoundedInputStream packed;

  private final MemberChoice member;

  private Archives(InputStream in, @Nullable String member) throws IOException {
    this.packed = BoundedInputStream.builder().setInputStream(in).get();
    this.member = new MemberChoice(member);
  }

  /** Emits the innermost content, which is the source itself if that is no archive. */
  public static <T> T unpack(ListSource source, @Nullable String member, Unpacked<T> action)
      throws IOException {
    Archives archives = new Archives(source.bytes(), member);
    try {
      return archives.open(
          new ListSource(source.name(), archives.packed, source.siblings()), 0, action);
    } catch (ZipException | EOFException e) {
      // Java throws the same exception for these as for damage, so only its message tells.
      String reason = String.valueOf(e.getMessage());
      throw new BadInputException(
          reason.contains("encrypted")
              ? "the archive is encrypted; unpack it first"
              : reason.contains("bad compression method")
                  ? "the archive uses a compression method that is not supported; unpack it first"
                  : DAMAGED,
          e);
    }
  }

  /** Emits the members of a zip file whose names match patterns, under the same limits. */
  public static void readMembers(InputStream in, List<String> patterns, Unpacked<?> action)
      throws IOException {
    Archives archives = new Archives(in, null);
    try {
      archives.withZip(
          archives.packed,
          zip -> {
            for (String pattern : patterns) {
              for (String name :
                  zip.stream()
                      .map(ZipEntry::getName)
                      .filter(Pattern.compile(pattern).asMatchPredicate())
                      .sorted()
                      .toList()) {
                action.read(new ListSource(name, archives.entry(zip, name), other -> null));
              }
            }
            return zip;
          });
    } catch (ZipException | EOFException e) {
      throw new BadInputException("damaged, truncated or encrypted; open it and save it again", e);
    }
  }

  private <T> T open(ListSource source, int depth, Unpacked<T> action) throws IOException {
    PushbackInputStream in = new PushbackInputStream(source.bytes(), HEAD_BYTES);
    byte[] head = in.readNBytes(HEAD_BYTES);
    in.unread(head);
    String kind = kindOf(new String(head, ISO_8859_1));
    if (kind.isEmpty()) {
      return action.read(new ListSource(source.name(), in, source.siblings()));
    }
    if (depth == MAX_DEPTH) {
      throw new BadInputException(
          "archives are nested deeper than the limit of " + MAX_DEPTH + "; unpack it first");
    }
    Members<T> members = (names, files) -> openMember(names, files, depth + 1, action);
    if (kind.equals("zip")) {
      return withZip(
          in,
          zip ->
              members.read(
                  zip.stream()
                      .filter(entry -> !entry.isDirectory())
                      .map(ZipEntry::getName)
                      .toList(),
                  name -> zip.getEntry(name) == null ? null : entry(zip, name)));
    }
    if (kind.equals("tar")) {
      return withCopy(in, copy -> CompressLibrary.withTar(copy, members));
    }
    InputStream decompressed =
        switch (kind) {
          case "gzip" -> new GZIPInputStream(new MoreMayCome(in), 1 << 16);
          case "bzip2" -> CompressLibrary.bzip2(in);
          default -> CompressLibrary.xz(in);
        };
    try (InputStream content = limited(decompressed)) {
      String name = source.name().replaceFirst("(?i)\\.(gz|gzip|bz2|xz)$", "");
      return open(new ListSource(name, content, source.siblings()), depth + 1, action);
    }
  }

  private static String kindOf(String head) {
    if (head.startsWith("\u001F\u008B")) {
      return "gzip";
    }
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return "zip";
    }
    if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
      return "bzip2";
    }
    if (head.startsWith("\u00FD7zXZ\0")) {
      return "xz";
    }
    return head.startsWith("ustar", TAR_MAGIC_AT)
            && head.indexOf(0) >= 0
            && head.indexOf(0) < TAR_MAGIC_AT
        ? "tar"
        : "";
  }

  private <T> T openMember(
      List<String> names, ListSource.Siblings files, int depth, Unpacked<T> action)
      throws IOException {
    if (names.contains(Spreadsheet.WORKBOOK)) {
      return action.read(new ListSource("sheet.csv", Spreadsheet.asCsv(files, member), files));
    }
    String name = member.file(names);
    return open(
        new ListSource(name, limited(requireNonNull(files.open(name))), files), depth, action);
  }

  private <T> T withZip(InputStream in, IOFunction<ZipFile, T> action) throws IOException {
    return withCopy(
        in,
        copy -> {
          try (ZipFile zip = openZipFile(copy)) {
            return action.apply(zip);
          }
        });
  }

  /** An archive's names are needed before its content, so a stream has to become a file first. */
  private static <T> T withCopy(InputStream in, IOFunction<Path, T> action) throws IOException {
    try (TemporaryFile copy =
        new TemporaryFile(() -> Files.createTempFile("bloomspell", ".archive"))) {
      try (OutputStream out = Files.newOutputStream(copy.path(), StandardOpenOption.WRITE)) {
        in.transferTo(out);
      }
      return action.apply(copy.path());
    }
  }

  private static ZipFile openZipFile(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile());
    } catch (ZipException namesAreNotUtf8) {
      return new ZipFile(path.toFile(), ISO_8859_1);
    }
  }

  /** ZipFile does not check an entry's CRC by itself. */
  private InputStream entry(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
    return limited(
        new ProxyInputStream(checked) {
          @Override
          protected void afterRead(int count) throws IOException {
            if (count < 0 && checked.getChecksum().getValue() != entry.getCrc()) {
              throw new ZipException("wrong checksum");
            }
          }
        });
  }

  private InputStream limited(InputStream in) {
    return new ProxyInputStream(in) {
      private long unpacked;

      @Override
      protected void afterRead(int count) throws IOException {
        unpacked += Math.max(0, count);
        if (unpacked > MAX_BYTES
            || unpacked > Math.max(FREE_BYTES, packed.getCount() * MAX_RATIO)) {
          throw new BadInputException(
              "it unpacks to more than the limit of "
                  + MAX_RATIO
                  + " times its size, or "
                  + (MAX_BYTES >> 30)
                  + " GiB; if that is right, unpack it first");
        }
      }
    };
  }

  /** GZIPInputStream drops later members of a joined file if a pipe has none ready just then. */
  private static final class MoreMayCome extends ProxyInputStream {
    MoreMayCome(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
