package org.bloomspell.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.FileUtils;

/** Adds a Java runtime to the release archive, and packs the result as an archive and a wheel. */
public final class Standalone {
  private static final String MODULES =
      "java.base,java.desktop,java.sql,jdk.charsets,jdk.unsupported";

  /** Nothing here opens a window, plays a sound or manages keys. */
  private static final Pattern UNUSED =
      Pattern.compile(
          "(lib)?(awt_xawt|jawt|jsound|splashscreen)\\.\\w+|keytool(\\.exe)?|classes_.*\\.jsa");

  private static final Pattern EVERYWHERE =
      Pattern.compile("(?:lib(?:c|m|dl|rt|pthread|z|gcc_s)|ld-linux[\\w-]*)\\.so\\.\\d+");
  private static final int OLDEST_GLIBC = 17;
  private static final int EXECUTABLE = 0100755;
  private static final int READABLE = 0100644;
  private static final Path TARGET = Path.of("target");

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Member(byte[] bytes, int mode) {
    Member(String text) {
      this(text.getBytes(UTF_8), READABLE);
    }
  }

  private final String version;
  private final FileTime time;
  private final String system =
      System.getProperty("os.name")
          .toLowerCase(Locale.ROOT)
          .replace("mac os x", "macos")
          .replaceFirst(" .*", "");
  private final String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
  private final SortedMap<String, Member> files = new TreeMap<>();

  /** What objdump says of the runtime's programs and libraries. */
  private final StringBuilder headers = new StringBuilder();

  private Standalone(String version, FileTime time) {
    this.version = version;
    this.time = time;
  }

  /** Takes the version, the files' time stamp, and the URL of the font. */
  public static void main(String[] args) throws Exception {
    Standalone standalone = new Standalone(args[0], FileTime.from(Instant.parse(args[1])));
    standalone.addReleaseArchive();
    standalone.addRuntime();
    standalone.addFont(args[2]);
    standalone.writeArchive();
    standalone.writeWheel();
  }

  private void addReleaseArchive() throws IOException {
    Path archive = TARGET.resolve("bloomspell-" + version + ".tar.gz");
    try (TarArchiveInputStream in =
        new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(archive)))) {
      for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (entry.isFile()) {
          String name = entry.getName().substring(entry.getName().indexOf('/') + 1);
          files.put(
              name, new Member(in.readAllBytes(), name.startsWith("bin/") ? EXECUTABLE : READABLE));
        }
      }
    }
  }

  private void addRuntime() throws IOException, InterruptedException {
    Path runtime = Files.createTempDirectory(TARGET, "jlink").resolve("runtime");
    String jlink = Path.of(System.getProperty("java.home"), "bin", "jlink").toString();
    run(
        jlink,
        "--add-modules",
        MODULES,
        "--strip-debug",
        "--no-man-pages",
        "--no-header-files",
        "--output",
        runtime.toString());
    if (Runtime.version().feature() < 25) {
      // The launcher's class archive builds on this one. Java 25's cache stands alone.
      run(runtime.resolve("bin/java").toString(), "-Xshare:dump");
    }
    try (Stream<Path> all = Files.walk(runtime)) {
      for (Path file : all.toList()) {
        if (Files.isRegularFile(file) && !UNUSED.matcher(file.getFileName().toString()).matches()) {
          files.put(
              "lib/runtime/" + runtime.relativize(file).toString().replace('\\', '/'),
              new Member(
                  Files.readAllBytes(file), Files.isExecutable(file) ? EXECUTABLE : READABLE));
          if (system.equals("linux") && file.toString().matches(".*(\\.so|/java|/jspawnhelper)")) {
            headers.append(run("objdump", "-p", file.toString()));
          }
        }
      }
    }
    files.put("lib/runtime/SOURCE", new Member(sourceOfRuntime()));
    FileUtils.deleteDirectory(runtime.resolveSibling("").toFile());
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(
          command[0] + " failed; on Linux it needs objcopy, from binutils: " + output);
    }
    return output;
  }

  /** Its licence requires that the source of this very build can be found. */
  private static String sourceOfRuntime() throws IOException {
    return "This runtime was made with jlink, and no change, from "
        + System.getProperty("java.runtime.name")
        + " "
        + System.getProperty("java.runtime.version")
        + ".\n"
        + System.getProperty("java.vendor")
        + " built that, and publishes its source: see "
        + System.getProperty("java.vendor.url")
        + "\nIts own release file says:\n\n"
        + Files.readString(Path.of(System.getProperty("java.home"), "release"));
  }

  /** A server may have no fonts, and Java then cannot draw the text of a chart. */
  private void addFont(String url) throws IOException {
    if (system.equals("linux")) {
      for (String name : List.of("DejaVuSans.ttf", "LICENSE")) {
        try (InputStream in =
            URI.create(url.replace("DejaVuSans.ttf", name)).toURL().openStream()) {
          files.put("lib/runtime/lib/fonts/" + name, new Member(in.readAllBytes(), READABLE));
        }
      }
      String settings =
"""
version=1
sequence.allfonts=default
allfonts.default=sans
filename.sans=$JRE_LIB_FONTS/DejaVuSans.ttf
""";
      files.put("lib/runtime/lib/fontconfig.properties", new Member(settings));
    }
  }

  private void writeArchive() throws IOException {
    String name = "bloomspell-" + version + "-" + system + "-" + processor;
    try (TarArchiveOutputStream out =
        new TarArchiveOutputStream(
            new GZIPOutputStream(Files.newOutputStream(TARGET.resolve(name + ".tar.gz"))))) {
      out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, Member> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(name + "/" + file.getKey());
        entry.setSize(file.getValue().bytes().length);
        entry.setMode(file.getValue().mode());
        entry.setModTime(time);
        out.putArchiveEntry(entry);
        out.write(file.getValue().bytes());
        out.closeArchiveEntry();
      }
    }
  }

  private String wheelTag() {
    return "py3-none-"
        + switch (system) {
          case "macos" -> "macosx_11_0_" + processor.replace("aarch64", "arm64");
          case "windows" ->
              "win_" + processor.replace("x86_64", "amd64").replace("aarch64", "arm64");
          default -> (system.equals("linux") ? linuxTag() : system) + "_" + processor;
        };
  }

  /** A registry takes only a manylinux wheel, which may need no library that some systems lack. */
  private String linuxTag() {
    boolean portable =
        Pattern.compile("NEEDED +(\\S+)")
            .matcher(headers)
            .results()
            .map(needed -> needed.group(1))
            .allMatch(
                name ->
                    EVERYWHERE.matcher(name).matches()
                        || files.keySet().stream().anyMatch(file -> file.endsWith("/" + name)));
    int glibc =
        Pattern.compile("GLIBC_2\\.(\\d+)")
            .matcher(headers)
            .results()
            .mapToInt(symbol -> Integer.parseInt(symbol.group(1)))
            .max()
            .orElse(0);
    return portable && glibc > 0 ? "manylinux_2_" + Math.max(OLDEST_GLIBC, glibc) : "linux";
  }

  private void writeWheel() throws IOException, NoSuchAlgorithmException {
    String info = "bloomspell-" + version + ".dist-info/";
    Map<String, Member> wheel = new LinkedHashMap<>();
    files.forEach((name, member) -> wheel.put("_bloomspell_command/" + name, member));
    wheel.put(
        "_bloomspell_command/__init__.py",
        new Member(Files.readString(Path.of("integrations/python/launcher.py"))));
    wheel.put(
        "bloomspell/__init__.py",
        new Member(Files.readString(Path.of("examples/python/bloomspell.py"))));
    wheel.put("bloomspell/py.typed", new Member(""));
    for (String name : List.of("LICENSE", "NOTICE")) {
      wheel.put(info + name, new Member(Files.readString(Path.of(name))));
    }
    String metadata =
        Files.readString(Path.of("integrations/python/METADATA")).replace("VERSION", version);
    wheel.put(
        info + "METADATA",
        new Member(metadata + "\n" + Files.readString(Path.of("integrations/python/README.md"))));
    wheel.put(
        info + "WHEEL",
        new Member(
            "Wheel-Version: 1.0\nGenerator: bloomspell\nRoot-Is-Purelib: false\nTag: "
                + wheelTag()
                + "\n"));
    wheel.put(
        info + "entry_points.txt",
        new Member("[console_scripts]\nbloomspell = _bloomspell_command:main\n"));
    StringBuilder listing = new StringBuilder();
    for (Map.Entry<String, Member> file : wheel.entrySet()) {
      byte[] bytes = file.getValue().bytes();
      String hash =
          Base64.getUrlEncoder()
              .withoutPadding()
              .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
      listing.append(file.getKey() + ",sha256=" + hash + "," + bytes.length + "\n");
    }
    wheel.put(info + "RECORD", new Member(listing + info + "RECORD,,\n"));
    try (ZipArchiveOutputStream out =
        new ZipArchiveOutputStream(
            TARGET.resolve("bloomspell-" + version + "-" + wheelTag() + ".whl"))) {
      for (Map.Entry<String, Member> file : wheel.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
        entry.setUnixMode(file.getValue().mode());
        entry.setTime(time.toMillis());
        out.putArchiveEntry(entry);
        out.write(file.getValue().bytes());
        out.closeArchiveEntry();
      }
    }
  }
}
