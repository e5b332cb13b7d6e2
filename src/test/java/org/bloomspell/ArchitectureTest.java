package org.bloomspell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.failure.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  /** From the bottom up. */
  private static final List<String> PACKAGES =
      List.of(
          "advice",
          "failure",
          "io",
          "encoding",
          "text",
          "lexicon",
          "filter",
          "format",
          "markup",
          "settings",
          "wordlist",
          "suggest",
          "spell",
          "check",
          "lab",
          "cli");

  /** These are other programs' syntax. */
  private static final List<String> EXEMPT = List.of("diff --git", "git fetch", "liquibase");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.bloomspell");

  @ParameterizedTest
  @CsvSource({
    "advice, ''",
    "failure, ''",
    "io, ''",
    "encoding, ''",
    "text, ''",
    "lexicon, ''",
    "filter, text",
    "format, io filter",
    "markup, encoding text",
    "settings, encoding text format markup",
    "wordlist, io encoding text lexicon settings",
    "suggest, io text filter format",
    "spell, io text lexicon filter format wordlist suggest",
    "check, io encoding text filter format markup settings wordlist suggest spell",
    "lab, text filter format suggest spell"
  })
  void packageUsesOnlyThoseBeneathIt(String name, String beneath) {
    String allowed = beneath + (name.equals("advice") ? "" : " advice failure");
    String[] barred =
        PACKAGES.stream()
            .filter(other -> !other.equals(name) && !List.of(allowed.split(" ")).contains(other))
            .map(ArchitectureTest::tree)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(tree(name))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(barred)
        .check(PRODUCT);
  }

  /**
   * A sealed type must name the classes that implement it, so a package and its internal one count
   * as one.
   */
  @Test
  void noPackagesFormACircle() {
    SlicesRuleDefinition.slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return !type.getPackageName().startsWith("org.bloomspell")
                    ? SliceIdentifier.ignore()
                    : SliceIdentifier.of(type.getPackageName().replaceFirst("\\.internal$", ""));
              }

              @Override
              public String getDescription() {
                return "packages";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void everyClassIsInAKnownPackage() {
    noClasses()
        .should()
        .resideOutsideOfPackages(
            PACKAGES.stream().map(ArchitectureTest::tree).toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("cli"))
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  private static String tree(String name) {
    return "org.bloomspell." + name + "..";
  }

  @Test
  void checkTyposAndTheServerUseOnlyTheExportedEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("org.bloomspell.cli.check", "org.bloomspell.cli.lsp")
        .or()
        .haveNameMatching(".*\\.(CheckCommand|TyposCommand|LspCommand|DocumentAction)")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("org.bloomspell..")
                .and(
                    DescribedPredicate.not(
                        JavaClass.Predicates.resideInAnyPackage(
                            "org.bloomspell.cli..",
                            "org.bloomspell.advice",
                            "org.bloomspell.check",
                            "org.bloomspell.spell")))
                // How any command reports that it cannot do its job.
                .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Failure.class))))
        .check(PRODUCT);
  }

  /** Returns the string literals of the library, with those that a plus sign joins as one. */
  private static List<String> libraryStrings() throws IOException {
    List<String> strings = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file :
          files
              .filter(path -> path.toString().matches("(?!.*[/\\\\]cli[/\\\\]).*\\.java"))
              .toList()) {
        String source = Files.readString(file).replaceAll("\"\\s*\\+ \"", "");
        Pattern.compile("\"(?:[^\"\\\\\n]|\\\\.)*+\"")
            .matcher(source)
            .results()
            .forEach(literal -> strings.add(literal.group()));
      }
    }
    return strings;
  }

  @Test
  void libraryNamesNoOptionOrCommand() throws IOException {
    assertThat(libraryStrings())
        .hasSizeGreaterThan(1000)
        .noneMatch(
            text ->
                text.matches(".*(\\w:? --[a-z]|`bloomspell|JAVA_OPTS).*")
                    && EXEMPT.stream().noneMatch(text::contains));
  }
}
