package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bloomspell.edit.DictionaryEditor;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictionaryEditorTest {
  @TempDir Path folder;

  private Path saved(String name, DictionaryOptions options, String... words) throws IOException {
    DictionaryBuilder builder = DictionaryBuilder.create(options);
    List.of(words).forEach(builder::add);
    builder.write(folder.resolve(name));
    return folder.resolve(name);
  }

  private static DictionaryOptions of(FilterKind kind) {
    return DictionaryOptions.words(Locale.ROOT, FilterOptions.defaults().withKind(kind));
  }

  @Test
  void mergeIntoAnInputKeepsBothWordGraphs() throws IOException {
    Path fruit = saved("fruit.bloom", of(FilterKind.CLASSIC).withSuggestions(), "quince");
    Path spices = saved("spices.bloom", of(FilterKind.CLASSIC).withSuggestions(), "cumin");
    DictionaryEditor.defaults().merge(List.of(fruit, spices), fruit);
    assertThat(Speller.load(fruit).suggest("cumi")).containsExactly("cumin");
    assertThat(Speller.load(fruit).suggest("quinc")).containsExactly("quince");
  }

  @Test
  void mergeThatWouldLoseAWordGraphChangesNothing() throws IOException {
    Path fruit = saved("fruit.bloom", of(FilterKind.CLASSIC).withSuggestions(), "quince");
    Path spices = saved("spices.bloom", of(FilterKind.CLASSIC), "cumin");
    byte[] before = Files.readAllBytes(fruit);
    assertThatThrownBy(() -> DictionaryEditor.defaults().merge(List.of(fruit, spices), fruit))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("would lose its word graph")
        .hasMessageNotContaining("--");
    assertThat(fruit).hasBinaryContent(before);
  }

  @Test
  void wordIsRemovedOnlyIfAListConfirmsIt() throws IOException {
    Path fruit = saved("fruit.bloom", of(FilterKind.COUNTING), "quince", "medlar");
    DictionaryEditor editor = DictionaryEditor.defaults();
    assertThatThrownBy(() -> editor.remove(fruit, List.of("quince"), List.of()))
        .hasMessageContaining("may be a false positive");
    editor.remove(fruit, List.of("quince"), List.of("quince", "medlar"));
    assertThat(Speller.load(fruit).isKnown("quince")).isFalse();
    assertThat(Speller.load(fruit).isKnown("medlar")).isTrue();
  }
}
