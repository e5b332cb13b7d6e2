package org.bloomspell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that the modules cannot enforce. */
class ArchitectureTest {
  private static final String LAYERED = "org\\.bloomspell\\.(check|spell)";

  /** These are other programs' syntax. */
  private static final List<String> EXEMPT = List.of("diff --git", "git fetch");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.bloomspell");

  /**
   * The values and interfaces of check and spell are shared by the layers beneath them. A package
   * and its internal one count as one, since a sealed type must name its implementations.
   */
  @Test
  void noPackagesFormACircle() {
    SlicesRuleDefinition.slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                boolean shared =
                    type.getPackageName().matches(LAYERED)
                        && (type.isRecord() || type.isEnum() || type.isInterface());
                return shared || !type.getPackageName().startsWith("org.bloomspell")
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
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.bloomspell.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void commandsThatAskUseOnlyTheExportedEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("org.bloomspell.cli.check", "org.bloomspell.cli.lsp")
        .or()
        .haveNameMatching(
            ".*\\.((Check|Typos|Lsp|Query|Suggest|Correct|Complete)Command|(Document|Line|Word)Action|Answers|TypedWord|TerminalShell)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.bloomspell\\.(check|spell)\\.[a-z].*")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "builder", "checker"})
  void libraryNamesNoOptionOrCommand(String module) throws IOException {
    List<String> strings = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src", module, "src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String source = Files.readString(file).replaceAll("\"\\s*\\+ \"", "");
        Pattern.compile("\"(?:[^\"\\\\\n]|\\\\.)*+\"")
            .matcher(source)
            .results()
            .forEach(literal -> strings.add(literal.group()));
      }
    }
    assertThat(strings)
        .hasSizeGreaterThan(300)
        .noneMatch(
            text ->
                text.matches(".*(\\w:? --[a-z]|`bloomspell|JAVA_OPTS).*")
                    && EXEMPT.stream().noneMatch(text::contains));
  }
}
