package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PhrasesTest {
  @ParameterizedTest
  @EnumSource(names = {"CLASSIC", "BLOCKED", "COUNTING", "FUSE", "COMPACT"})
  void storedPhraseIsKnownInRunningTextAndItsWordsAloneAreNot(FilterKind kind) {
    DictionaryBuilder builder =
        DictionaryBuilder.create(
            DictionaryOptions.words(
                Locale.ROOT, FilterOptions.defaults().withKind(kind).withEpsilon(1e-6)));
    List.of("one", "in", "New York", "ad hoc", "St. John's Wood").forEach(builder::add);
    String text =
        "Ad hoc, one in (New\nYork's) St. John's Wood. NEW YORK. New, York in hoc ad\n\nhoc";
    assertThat(Speller.of(builder.dictionary()).check(text))
        .map(Finding::word)
        .containsExactly("New", "York", "hoc", "ad", "hoc");
  }

  @Test
  void phraseMayBeAddedOrBeAProjectsOwn(@TempDir Path folder) throws IOException {
    Path saved =
        TestFiles.build(
            TestFiles.write(folder, "a.txt", "one"),
            TestFiles.wordsAt(1e-6),
            folder.resolve("a.bloom"));
    DictionaryBuilder.addTo(saved, false, words -> words.add("Tierra del Fuego"));
    assertThat(
            Speller.load(saved)
                .withWords(List.of("foie gras"))
                .check("one Tierra del Fuego foie gras del"))
        .map(Finding::word)
        .containsExactly("del");
  }
}
