package org.bloomspell.wordlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.text.WordRules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HunspellListTest {
  @ParameterizedTest
  @CsvSource({"ISO8859-2, ISO-8859-2", "ISO8859-2, UTF-8", "UTF-8, UTF-8", "UTF-8, UTF-16"})
  void expandsHunspellAffixes(String declared, String saved) throws IOException {
    String rules =
        "SET "
            + declared
            + "\n"
            + "COMPOUNDFLAG C\n"
            + "SFX S Y 2\n"
            + "SFX S y ies y\n"
            + "SFX S 0 s [^y]\n"
            + "PFX U Y 1\n"
            + "PFX U 0 un .\n";
    List<String> words = new ArrayList<>();
    ListSummary summary =
        WordList.read(
            new ListSource(
                "x.dic",
                new ByteArrayInputStream(
                    ((saved.equals("UTF-8") ? "\uFEFF" : "") + "3\ntry/SU\nlock/SC\nłan\n")
                        .getBytes(saved)),
                name -> new ByteArrayInputStream(rules.getBytes(UTF_8))),
            ListOptions.defaults(),
            ListTarget.ofWords((word, count) -> words.add(word), WordRules.of(false, Locale.ROOT)),
            share -> {});
    assertThat(words)
        .containsExactlyInAnyOrder("try", "tries", "untry", "untries", "lock", "locks", "łan");
    assertThat(summary.notices()).isEmpty();
  }
}
