package org.bloomspell.check.edit;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.check.engine.Document;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.WordSettings;

/** Detects files whose exact bytes matter to a checksum, a test, a signature or a licence. */
final class ProtectedFiles {
  private static final Pattern DATA_FOLDER =
      Pattern.compile(
          "(?:^|/)[_.]*(?:tests?[-_]?(?:data|cases|files|inputs|resources|assets)"
              + "|(?:[\\w.]+[-_])?(?:fixtures?|goldens?|snapshots?|baselines?)(?:[-_]\\w+)?"
              + "|expected|corpus|cassettes|licen[cs]es?|legal|git)_*/");
  private static final Pattern TEST_FOLDER =
      Pattern.compile(
          "(?:^|/)_*(?:(?:[\\w.]+[-_])?(?:tests?|testing|specs?)(?:[-_]?suite)?|t|it|e2e)_*/");
  private static final Pattern INPUT_FOLDER =
      Pattern.compile("/(?:resources?|data|ui|cases|inputs?|outputs?|samples?|files|assets)/");
  private static final Pattern MANUAL_FOLDER = Pattern.compile("(?:^|/)(?:docs?|documentation)/");
  private static final Pattern MIGRATION =
      Pattern.compile(
          "(?:^|/)(?:(?:[\\w.]+[-_])?migrat(?:e|ions?)|alembic|flyway|liquibase|evolutions|drizzle"
              + "|db/changelog)/|(?:^|/)(?:[vub]\\d[\\d._]*__|r__)[^/]*$"
              + "|(?:^|/)\\d[^/]*\\.sql$|\\.(?:up|down)\\.sql$");
  private static final Pattern PROTECTED_NAME =
      Pattern.compile(
          "(?:.*[-_.])?(?:expected|golden|approved|verified|snap|snapshot|baseline|fixture)"
              + "(?:[-_.].*)?\\.(?:te?xt|md|html?|xml|rst)|.*\\.(?:expected|golden|snap|out)\\.\\w+"
              + "|(?:requirements|constraints|robots|security|ads)[^/]*\\.txt");
  private static final Pattern LICENCE_NAME =
      Pattern.compile(
          "(?:.*[-_.])?(?:(?:un)?licen[cs]es?|copying\\d?|copyright|notices?|patents|eula|dco|cla"
              + "|[al]?gpl|gfdl|mpl|ofl|apache-2|cc-by)(?:[-_.v].*)?");

  /** A file of the same name with one of these endings holds its signature or expected output. */
  private static final List<String> COMPANIONS =
      List.of(
          ".asc",
          ".sig",
          ".minisig",
          ".sha1",
          ".sha256",
          ".sha512",
          ".md5",
          ".stderr",
          ".stdout",
          ".expected",
          ".golden",
          ".snap",
          ".fixed");

  private static final List<String> MARKS =
      List.of(
          "-----BEGIN PGP SIGNED MESSAGE",
          "SIG # Begin signature block",
          "-- +goose ",
          "-- +migrate ",
          "-- migrate:up",
          "liquibase formatted sql",
          "<databaseChangeLog",
          "databaseChangeLog:",
          "// RUN: ",
          "# RUN: ",
          "{ dg-do ");

  /** The text between these tags is the key of its translations. */
  private static final Pattern TRANSLATED =
      Pattern.compile(
          "\\{%-? *(?:block)?trans|<Trans\\b|<translate\\b|\\s(?:i18n|v-translate)[\\s=>]");

  private ProtectedFiles() {}

  static boolean contains(Document document, String text) {
    Path file = document.source().absolute();
    Path base = requireNonNullElse(document.folder().project(), Path.of("").toAbsolutePath());
    if (isProtectedPath(file, base, document.syntax())
        || document.wordSettings().stream().anyMatch(WordSettings::protectsFiles)
        || MARKS.stream().anyMatch(text::contains)
        || (document.syntax() != Syntax.CODE && TRANSLATED.matcher(text).find())) {
      return true;
    }
    try {
      Path real = Files.exists(file) ? file.toRealPath() : file;
      if (real.equals(file)) {
        return false;
      }
      Path realBase = base.toRealPath();
      return (file.startsWith(base) && !real.startsWith(realBase))
          || isProtectedPath(real, realBase, document.syntax())
          || (Files.isSymbolicLink(file)
              && Syntax.of(String.valueOf(real.getFileName()), text) != document.syntax());
    } catch (IOException unresolved) {
      return true;
    }
  }

  private static boolean isProtectedPath(Path file, Path base, Syntax syntax) {
    String path =
        (file.startsWith(base) ? base.relativize(file) : file)
            .toString()
            .replace(File.separatorChar, '/')
            .toLowerCase(Locale.ROOT);
    String name = path.substring(path.lastIndexOf('/') + 1);
    if (DATA_FOLDER.matcher(path).find() && syntax != Syntax.COMMIT) {
      return true;
    }
    Matcher tests = TEST_FOLDER.matcher(path);
    boolean inTests = tests.find() && !MANUAL_FOLDER.matcher(path.substring(0, tests.end())).find();
    if (inTests
        && INPUT_FOLDER.matcher(path).find(tests.end() - 1)
        && !path.contains("/java/")
        && !path.contains("/kotlin/")) {
      return true;
    }
    boolean protectedKind =
        syntax == Syntax.CODE
            ? MIGRATION.matcher(path).find()
            : (inTests && !name.startsWith("readme")) || LICENCE_NAME.matcher(name).matches();
    return protectedKind || PROTECTED_NAME.matcher(name).matches() || hasCompanion(file);
  }

  private static boolean hasCompanion(Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
    for (String ending : COMPANIONS) {
      if (Files.exists(file.resolveSibling(name + ending))
          || Files.exists(file.resolveSibling(stem + ending))) {
        return true;
      }
    }
    return false;
  }
}
