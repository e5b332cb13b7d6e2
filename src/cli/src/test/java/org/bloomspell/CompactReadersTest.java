package org.bloomspell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Readers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the one-file readers to Java's answers on compact filters, sound and damaged. */
class CompactReadersTest {
  private static final FilterOptions WORDS =
      FilterOptions.defaults().withKind(FilterKind.COMPACT).withWordRules(Locale.ROOT);

  @TempDir Path home;

  private void assertSame(List<String> reader, byte[] file, List<String> words) throws Exception {
    Path path = Files.write(home.resolve("a.bloom"), file);
    byte[] input = String.join("\n", words).getBytes(UTF_8);
    Outcome expected = new Cli(home).input(input).run("query", "-d", path);
    Outcome outcome = new Readers(home).ask(reader, path, input);
    assertThat(outcome.lines()).isEqualTo(expected.lines());
    assertThat(outcome.status()).isEqualTo(expected.status());
    assertThat(outcome.err()).matches(expected.status() == 2 ? ".*corrupt.*\n" : "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"python", "javascript", "c"})
  void answerAsJavaDoes(String language) throws Exception {
    List<String> reader = new Readers(home).command(language);
    List<String> listed = Keys.inflected(8000, 1);
    List<String> asked = new ArrayList<>(listed.subList(0, 1500));
    asked.addAll(Keys.inflected(1500, 2));
    listed.subList(0, 1500).forEach(word -> asked.add(word.substring(1)));
    assertSame(reader, Keys.bytes(Keys.filter(WORDS.withEpsilon(0.1).withSeed(-5), listed)), asked);
    List<String> capitals =
        listed.subList(0, 500).stream().map(word -> word.replace('a', 'A')).toList();
    assertSame(
        reader,
        Keys.bytes(Keys.filter(WORDS.withEpsilon(1e-13).withIgnoreCase(), listed)),
        capitals);
  }

  @ParameterizedTest
  @ValueSource(strings = {"python", "javascript", "c"})
  @Tag("slow")
  void refuseOrAnswerAsJavaDoesAfterDamage(String language) throws Exception {
    List<String> reader = new Readers(home).command(language);
    List<String> listed = Keys.inflected(1500, 1);
    byte[] file = Keys.bytes(Keys.filter(WORDS.withEpsilon(0.05), listed));
    Random random = new Random(1);
    for (int trial = 0; trial < 80; trial++) {
      assertSame(reader, Keys.damaged(file, random), listed.subList(0, 200));
    }
  }
}
