package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import org.bloomspell.cli.io.Output;
import org.bloomspell.filter.Filter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Unmapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Unmapping.class)
class WindowsTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "IBM437, ε = 1x █ é \\u0436",
    "IBM850, epsilon = 1× █ é \\u0436",
    "windows-1251, epsilon = 1x # \\u00e9 ж"
  })
  void consoleGetsPlainTextForWhatItsCodePageLacks(String codePage, String shown) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output out = new Output(bytes, true, false, Charset.forName(codePage), () -> 80);
    out.print("ε = 1× █ é ж");
    out.flush();
    assertThat(bytes.toString(Charset.forName(codePage))).isEqualTo(shown);
  }

  @Test
  void excludedPathMayHaveTheSystemsSeparator() throws IOException {
    Cli cli = new Cli(home);
    cli.file("docs/gen/a.md", "zzone");
    cli.file("docs/b.md", "zztwo");
    assertThat(
            cli.run("check", home, "--format", "list", "--exclude", Path.of("docs", "gen")).lines())
        .containsExactly("zztwo");
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void dictionaryThatIsMappedStaysWholeAndTheMessageSaysWhy() throws IOException {
    Cli cli = new Cli(home);
    Path file = cli.build("a", "apple", "--suggestions");
    Speller loaded = Speller.load(file);
    cli.run("add", file, "pear").succeeded();
    Filter mapped = FilterFile.map(file);
    cli.run("add", file, "plum").refused("close any program that holds it");
    assertThat(
            List.of(
                loaded.isKnown("apple"),
                mapped.mightContain("pear"),
                Speller.load(file).isKnown("plum")))
        .containsExactly(true, true, false);
    Reference.reachabilityFence(mapped);
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void fileThatListsWordsHasNoReaderThatItsListLacks() throws IOException {
    Cli cli = new Cli(home);
    Path list = cli.file("a.txt", "apple");
    AclFileAttributeView view = Files.getFileAttributeView(list, AclFileAttributeView.class);
    UserPrincipal owner = view.getOwner();
    view.setAcl(view.getAcl().stream().filter(entry -> entry.principal().equals(owner)).toList());
    cli.run("build", list, "--suggestions", "-o", home.resolve("a.bloom")).succeeded();
    assertThat(
            Files.getFileAttributeView(home.resolve("a.bloom"), AclFileAttributeView.class)
                .getAcl())
        .map(AclEntry::principal)
        .isSubsetOf(view.getAcl().stream().map(AclEntry::principal).toList())
        .contains(owner);
  }
}
