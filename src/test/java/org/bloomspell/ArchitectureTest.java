package org.bloomspell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final List<String> PACKAGES =
      List.of(
          "filter",
          "format",
          "text",
          "markup",
          "wordlist",
          "suggest",
          "spell",
          "check",
          "lab",
          "cli");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.bloomspell");

  @ParameterizedTest
  @CsvSource({
    "filter, text",
    "format, filter",
    "text, ''",
    "markup, text",
    "wordlist, text",
    "suggest, filter format text",
    "spell, filter format text wordlist suggest",
    "check, filter format text markup wordlist suggest spell",
    "lab, filter format text wordlist suggest spell"
  })
  void packageUsesOnlyThoseBeneathIt(String name, String allowed) {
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

  /**
   * The API check lets an interface gain methods, which is safe only while nobody can implement it.
   */
  @Test
  void everyExportedInterfaceIsSealed() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        type.getPackageName()
                            .matches("org\\.bloomspell\\.(check|filter|format|spell)"))
                .<Class<?>>map(type -> type.reflect())
                .filter(
                    type ->
                        type.isInterface()
                            && java.lang.reflect.Modifier.isPublic(type.getModifiers())))
        .isNotEmpty()
        .allMatch(Class::isSealed);
  }

  private static String tree(String name) {
    return "org.bloomspell." + name + "..";
  }
}
