package org.bloomspell.check.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.files.TestData;
import org.bloomspell.check.project.Folder;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.WordSettings;
import org.jspecify.annotations.Nullable;

/** Detects files whose exact bytes matter to a generator, a test, a signature or a licence. */
final class ProtectedFiles {
  private static final Pattern PROTECTED_FOLDER =
      Pattern.compile("(?:^|/)[_.]*(?:licen[cs]es?|legal|git)_*/");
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

  /** A signature does not show the digest, so a signed file is found by these endings beside it. */
  private static final List<String> SIGNATURES = List.of(".asc", ".sig", ".minisig");

  private static final Pattern GENERATED =
      Pattern.compile(
          "@(?:[\\w.]+\\.)?[Gg]enerated\\b|<auto-?generated|\\[(?:[\\w.:]+\\.)?GeneratedCode|DO NOT"
              + " (?:EDIT|MODIFY)|(?i:generated.{0,120}do not (?:edit|modify))");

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
          "\\{%-?"
              + " *(?:block)?trans|<Trans\\b|<translate\\b|\\s(?:i18n|v-translate)[\\s=>]|<\\w[^<>]{0,200}\\s(?:data-)?translate(?:[\\s>]|-\\w)");

  /** Matches the checksum line with which a generator ends its part of a file. */
  private static final Pattern SEALED_REGION =
      Pattern.compile(
          "(?im)^\\W*(?:\\w+\\W+){0,3}?(?:end|checksum|digest|hash|sha-?\\d+|md5|crc\\d*)\\b.{0,60}?[:="
              + " ]\\s*(?=[a-z+/]*\\d)(?:\\p{XDigit}{8,}|[a-z\\d+/]{10}(?=\\)))\\W*$");

  private ProtectedFiles() {}

  /** Returns why a file is not to be edited, or null. */
  static @Nullable String refusal(Document document, String text, IntPredicate isInString) {
    if (isInSubmodule(document.folder())) {
      return "the file is in a submodule";
    }
    // A mark inside a string belongs to a generator's output, and does not count.
    if (GENERATED.matcher(text).results().anyMatch(mark -> !isInString.test(mark.start()))) {
      return "the file is marked as generated";
    }
    if (SEALED_REGION.matcher(text).find()) {
      return "a checksum in the file may cover its text";
    }
    if (document.wordSettings().stream().anyMatch(WordSettings::protectsFiles)) {
      return "another checker is told to leave the file alone";
    }
    if (document.syntax() != Syntax.CODE && TRANSLATED.matcher(text).find()) {
      return "the file's text is the key of its translations";
    }
    Path file = document.source().absolute();
    Path base = TestData.baseOf(document.folder());
    if (isProtectedPath(file, base, document.syntax()) || MARKS.stream().anyMatch(text::contains)) {
      return "the file is test data, a migration, a licence or signed";
    }
    return isLinkToProtected(document, text, base)
        ? "the file is a link to one that is not edited"
        : null;
  }

  /** A submodule is another project, unless the command is run from within it. */
  private static boolean isInSubmodule(Folder folder) {
    Path repository = folder.repository();
    Path top = folder.top();
    return repository != null
        && top != null
        && !repository.equals(top)
        && Files.isRegularFile(repository.resolve(".git"));
  }

  private static boolean isLinkToProtected(Document document, String text, Path base) {
    Path file = document.source().absolute();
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
    String path = TestData.placeOf(file, base);
    String name = path.substring(path.lastIndexOf('/') + 1);
    if ((TestData.isInDataFolder(path) || PROTECTED_FOLDER.matcher(path).find())
        && syntax != Syntax.COMMIT) {
      return true;
    }
    boolean protectedKind =
        syntax == Syntax.CODE
            ? MIGRATION.matcher(path).find()
            : (TestData.isAmongTests(path) && !name.startsWith("readme"))
                || LICENCE_NAME.matcher(name).matches();
    return protectedKind || PROTECTED_NAME.matcher(name).matches() || isSigned(file);
  }

  private static boolean isSigned(Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
    for (String ending : SIGNATURES) {
      if (Files.exists(file.resolveSibling(name + ending))
          || Files.exists(file.resolveSibling(stem + ending))) {
        return true;
      }
    }
    return false;
  }
}
