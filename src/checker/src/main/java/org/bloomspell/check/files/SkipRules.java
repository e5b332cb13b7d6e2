package org.bloomspell.check.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.GitAttributes;
import org.bloomspell.check.project.Settings;
import org.bloomspell.check.project.Source;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.OtherCheckers;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Detects generated, vendored and data files, which are skipped. Each answer is the reason, or
 * null.
 */
public final class SkipRules {
  private static final Set<String> VENDORED =
      Set.of(
          "node_modules",
          "bower_components",
          "vendor",
          "vendors",
          "vendored",
          "_vendor",
          "third_party",
          "third-party",
          "thirdparty",
          "3rdparty",
          "deps",
          "site-packages",
          "venv",
          ".venv",
          ".yarn",
          "Pods");
  private static final Set<String> LOCKS =
      Set.of(
          "package-lock.json",
          "npm-shrinkwrap.json",
          "pnpm-lock.yaml",
          "packages.lock.json",
          "package.resolved",
          "lock",
          "lockfile",
          "sum");
  private static final Set<String> DATA =
      Set.of(
          "csv", "tsv", "jsonl", "ndjson", "geojson", "har", "dat", "pem", "crt", "cer", "csr",
          "key", "pub", "sig", "b64", "dic", "aff", "snap", "golden", "sarif", "ps", "eps", "rtf");
  private static final Set<String> MADE_BY_TOOLS =
      Set.of(
          "gradlew",
          "gradlew.bat",
          "mvnw",
          "mvnw.cmd",
          "config.guess",
          "config.sub",
          "ltmain.sh",
          "install-sh",
          "depcomp",
          "pbxproj");
  private static final List<String> GENERATED_ENDINGS =
      List.of(
          ".pb.go",
          ".pb.cc",
          ".pb.h",
          "_pb2.py",
          "_pb2_grpc.py",
          ".g.dart",
          ".g.cs",
          ".designer.cs");

  private static final int LONG_LINE = 500;
  private static final int ENOUGH_TO_JUDGE = 3000;
  private static final long LARGEST_JSON = 256 << 10;

  private SkipRules() {}

  /** Returns whether a folder's name says that it holds other people's code. */
  static boolean isVendoredFolder(Path folder, Folder parent) {
    return VENDORED.contains(String.valueOf(folder.getFileName()))
        && !parent.attributes().linguist(folder.resolve("-")).containsValue(false);
  }

  /**
   * Judges a file by Git's attributes, and where those are silent, by its name and its folder's.
   */
  static @Nullable String byName(Path file, Folder parent, boolean inVendoredFolder) {
    Map<String, Boolean> attributes = parent.attributes().linguist(file);
    for (Map.Entry<String, Boolean> attribute : attributes.entrySet()) {
      if (attribute.getValue()) {
        return attribute.getKey().replace("linguist-", "") + ", says " + GitAttributes.FILE;
      }
    }
    if (inVendoredFolder && !attributes.containsKey(GitAttributes.VENDORED)) {
      return "vendored";
    }
    return attributes.isEmpty() ? byFileName(String.valueOf(file.getFileName())) : null;
  }

  private static @Nullable String byFileName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (LOCKS.contains(name) || (LOCKS.contains(extension) && !name.equals(extension))) {
      return "lock file";
    }
    if (extension.equals("map") && name.matches(".*\\.([cm]?[jt]sx?|css)\\.map")) {
      return "source map";
    }
    if (name.contains(".min.") || name.endsWith("-min.js") || name.endsWith(".bundle.js")) {
      return "minified";
    }
    boolean generated =
        MADE_BY_TOOLS.contains(name)
            || MADE_BY_TOOLS.contains(extension)
            || name.contains(".generated.");
    for (String ending : GENERATED_ENDINGS) {
      generated |= name.endsWith(ending);
    }
    if (holdsCheckerSettings(fileName)) {
      return "a checker's settings";
    }
    return generated
        ? "generated"
        : DATA.contains(extension) && !name.equals(extension) ? "data" : null;
  }

  /** Returns whether a file's name says that it only configures a spell checker or its hook. */
  public static boolean holdsCheckerSettings(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return OtherCheckers.holdsOnlySettings(fileName)
        || name.equals(Settings.FILE)
        || name.equals(WordFiles.PROJECT_FILE)
        || name.equals(".pre-commit-config.yaml");
  }

  /** Judges a file by how it begins, unless Git's attributes say that people wrote it. */
  public static @Nullable String byContent(
      Source source, Folder folder, Syntax syntax, String start, long size) {
    if (folder.attributes().linguist(source.absolute()).containsValue(false)) {
      return null;
    }
    if (GeneratedMarks.areIn(start, syntax)) {
      return "generated";
    }
    // AsciiDoc shares its extension with PGP's keys and signatures.
    String name = source.fileName();
    if ((size > LARGEST_JSON && name.endsWith(".json"))
        || (name.endsWith(".asc") && start.contains("-----BEGIN PGP"))) {
      return "data";
    }
    if (start.length() < ENOUGH_TO_JUDGE || !syntax.streams()) {
      return null;
    }
    int[] ascii = new int[0x80];
    int spaces = 0;
    int letters = 0;
    int digits = 0;
    for (int at = 0; at < start.length(); at++) {
      char c = start.charAt(at);
      if (c < ascii.length) {
        ascii[c]++;
      } else {
        letters += 2;
        spaces += c >= 0x2E80 ? 1 : 0; // These scripts need none.
      }
    }
    for (char c = 0; c < ascii.length; c++) {
      letters += Letters.isAsciiLetter(c) ? ascii[c] : 0;
      digits += c >= '0' && c <= '9' ? ascii[c] : 0;
    }
    spaces += ascii[' '];
    int lines = 1 + ascii['\n'] + ascii['\r'];
    if (syntax == Syntax.CODE
        && start.length() / lines > LONG_LINE
        && spaces < start.length() / 12) {
      return "minified";
    }
    return digits > letters || (syntax == Syntax.PLAIN && spaces < start.length() / 100)
        ? "data"
        : null;
  }
}
