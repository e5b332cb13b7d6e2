package org.bloomspell.spell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictionaryBuilderTest {
  private static final ListOptions OPEN = ListOptions.defaults();
  private static final String DRUGS =
      "{\"generic\": [\"ibuprofen\", \"naproxen\"], \"brand\": [\"Zorvex\"]}";

  @TempDir Path home;

  private static DictionaryBuilder builder() {
    return DictionaryBuilder.createWithSuggestions(Locale.ROOT, FilterOptions.defaults());
  }

  private Path apple(FilterOptions options) throws IOException {
    return TestFiles.build(
        TestFiles.write(home, "a.txt", "apple"),
        DictionaryOptions.words(Locale.ROOT, options).withSuggestions(),
        home.resolve("a.bloom"));
  }

  @Test
  void eachClientWordsTheAdvice() {
    byte[] list = DRUGS.getBytes(UTF_8);
    assertThatThrownBy(() -> builder().addList(new ByteArrayInputStream(list), "drugs", OPEN))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("drugs: ")
        .hasMessageContaining("withPointer(\"/");
    assertThatThrownBy(
            () ->
                builder()
                    .wording(advice -> Optional.of("[" + advice.setting() + "]"))
                    .addList(new ByteArrayInputStream(list), "drugs", OPEN))
        .hasMessageContaining("[pointer]");
  }

  @Test
  void addsToASavedDictionaryWhichGrows() throws IOException {
    Path saved = apple(FilterOptions.defaults().withCapacity(100));
    Addition addition =
        DictionaryBuilder.addTo(
            saved, false, more -> List.of("apple", "quince", "quince").forEach(more::add));
    assertThat(List.of(addition.words(), addition.newWords())).isEqualTo(List.of(2L, 1L));
    assertThat(Speller.load(saved).suggest("quinse")).containsExactly("quince");
    assertThat(
            DictionaryBuilder.addTo(
                    saved, false, more -> Keys.numbered("word", 500).forEach(more::add))
                .filter()
                .capacity())
        .isGreaterThan(500);
  }

  @Test
  void saysHowASavedDictionaryDiffers() throws IOException {
    Path saved = apple(FilterOptions.defaults());
    DictionaryOptions options =
        DictionaryOptions.words(Locale.ROOT, FilterOptions.defaults()).withSuggestions();
    assertThat(DictionaryBuilder.differences(saved, options, words -> words.add("apple")))
        .isEmpty();
    assertThat(DictionaryBuilder.differences(saved, options, words -> words.add("pear")))
        .anyMatch(text -> text.contains("such as pear"));
  }

  /** Is loaded from a jar that also holds a dictionary. */
  public static final class Owner {}

  @Test
  void resourceComesWithItsGraphAndParts() throws Exception {
    TestFiles.write(home, "de.aff", "SET UTF-8\nCOMPOUNDFLAG X\n");
    TestFiles.build(
        TestFiles.write(home, "de.dic", "2\nhaus/X\nboot/X\n"),
        TestFiles.wordsAt(0.001).withSuggestions(),
        home.resolve("de.bloom"));
    String owner = Owner.class.getName().replace('.', '/') + ".class";
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(home.resolve("app.jar")))) {
      jar.putNextEntry(new ZipEntry(owner));
      try (InputStream in = Owner.class.getResourceAsStream("/" + owner)) {
        in.transferTo(jar);
      }
      jar.putNextEntry(new ZipEntry("de.bloom"));
      Files.copy(home.resolve("de.bloom"), jar);
    }
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {home.resolve("app.jar").toUri().toURL()}, null)) {
      Class<?> inJar = loader.loadClass(Owner.class.getName());
      Speller speller = Speller.loadResource(inJar, "/de.bloom");
      assertThat(speller.isKnown("hausboot")).isTrue();
      assertThat(speller.suggest("hasu")).startsWith("haus");
      assertThat(speller.warnings()).isEmpty();
      assertThatThrownBy(() -> Speller.loadResource(inJar, "/fr.bloom"))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("/fr.bloom");
    }
  }
}
