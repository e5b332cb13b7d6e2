package org.bloomspell.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckerTest {
  private static final String WRONG = "We hope to recieve the letters.\n";

  @TempDir Path home;

  private Path file(String name, String text) throws IOException {
    return TestFiles.write(home, name, text);
  }

  /** Keeps all that a run says. */
  private static class Recorder implements CheckListener {
    final List<String> events = new ArrayList<>();

    @Override
    public void found(Misspelling found) {
      events.add("found " + found.word());
    }

    @Override
    public void notice(String message) {
      events.add("notice " + message);
    }

    @Override
    public void skipped(String file, String reason) {
      events.add("skipped " + reason);
    }

    @Override
    public void failed(IOException failure) {
      events.add("failed " + failure.getMessage());
    }
  }

  @Test
  void typoHasOffsetsAConfidenceAndAFixOnlyWhereThatIsSafe() throws IOException {
    Checker checker =
        Checker.builder().dictionaries("en_GB").words(List.of("enviroment")).typosOnly().build();
    String text = "😀 " + WRONG + "It is the best enviroment for `the defualt value`.";
    List<Misspelling> found = checker.check(text, home.resolve("a.md"));
    assertThat(found)
        .map(each -> text.substring(each.start(), each.end()))
        .containsExactly("recieve", "defualt");
    assertThat(found)
        .map(Misspelling::safeFix)
        .containsExactly(Optional.of("receive"), Optional.empty());
    assertThat(found.get(0).confidence()).isBetween(0.95, 1.0);
    assertThat(found.get(0).excerpt())
        .isEqualTo(new Misspelling.Excerpt("😀 We hope to ", "recieve", " the letters."));
    assertThat(checker.check(text, home.resolve("a.md"))).isEqualTo(found);
  }

  @Test
  void builderFailsNowAndNamesNoOption() {
    assertThatIOException()
        .isThrownBy(() -> Checker.builder().dictionaries("none.bloom").build())
        .withMessageContaining("none.bloom: no such file")
        .withMessageNotContaining("`");
    assertThatIllegalArgumentException().isThrownBy(() -> Checker.builder().typosOnly(2));
    assertThatIOException()
        .isThrownBy(() -> Checker.builder().build().check("{", Path.of("a.ipynb")))
        .withMessageEndingWith("check it as plain text");
  }

  @Test
  void usersOwnWordsCountOnlyIfAskedFor() throws IOException {
    Checker withUser =
        Checker.builder()
            .dictionaries(Speller.bundled("en_US"))
            .userEnvironment(Map.of("HOME", home.toString()))
            .build();
    assertThat(withUser.addUserWord("zzmine")).isEqualTo(home.resolve(".config/bloomspell/words"));
    assertThat(withUser.check("zzmine", Path.of("a.txt"))).isEmpty();
    assertThat(Checker.builder().build().check("zzmine", Path.of("a.txt"))).hasSize(1);
  }

  @Test
  void changedWordsHoldAfterARefresh() throws IOException {
    Checker built = Checker.builder().build();
    Path text = file("p/a.txt", "");
    assertThat(built.check("zzone zztwo", text)).hasSize(2);
    for (String word : List.of("zzone", "zztwo", "zzone")) {
      file("p/.bloomspell-words", word);
      assertThat(built.refresh()).isTrue();
      assertThat(built.check(word, text)).isEmpty();
    }
  }

  @Test
  void runGoesOnPastAFailureAndReportsEverything() throws IOException {
    file("p/a.min.js", "x");
    Files.write(file("p/b.txt", ""), "café".getBytes(ISO_8859_1));
    file("p/c.txt", "zzone");
    Recorder recorder = new Recorder();
    CheckSummary summary = Checker.builder().build().check(List.of(home.resolve("p")), recorder);
    assertThat(recorder.events)
        .map(event -> event.split(" ")[0])
        .containsExactly("skipped", "failed", "found");
    assertThat(List.of(summary.files(), summary.findings(), summary.skipped(), summary.unchecked()))
        .containsOnly(1L);
  }

  @Test
  void runCanBeCancelled() throws IOException {
    for (int i = 0; i < 100; i++) {
      file("p/" + i + ".txt", WRONG);
    }
    Recorder recorder =
        new Recorder() {
          @Override
          public boolean isCancelled() {
            return events.size() == 3;
          }
        };
    assertThat(Checker.builder().build().check(List.of(home.resolve("p")), recorder).wasCancelled())
        .isTrue();
    assertThat(recorder.events).hasSize(3);
  }

  @Test
  void fixIsRefusedInAnyOtherTextThanTheOneChecked() throws IOException {
    Checker checker = Checker.builder().typosOnly().build();
    Path file = file("a.md", WRONG);
    Misspelling found = checker.check(file).get(0);
    file("a.md", WRONG + "===\n");
    assertThat(checker.open(file).fix(found)).isFalse();
    EditableDocument document = checker.open(WRONG, file, "");
    assertThat(document.fix(found)).isTrue();
    assertThat(document.text()).isEqualTo(WRONG.replace("recieve", "receive"));
  }

  @Test
  void threadsThatShareOneCheckerFindWhatOneThreadFinds() throws Exception {
    file("p/bloomspell.toml", "");
    Random random = new Random(1);
    List<String> words =
        List.of("we", "hope", "to", "the", "recieve", "defualt", "`wrod`", "getVaule", "#", "\n");
    List<Callable<List<Misspelling>>> checks = new ArrayList<>();
    List<List<Misspelling>> expected = new ArrayList<>();
    Checker shared = Checker.builder().typosAndUnknownWords().build();
    Checker alone = Checker.builder().typosAndUnknownWords().build();
    for (int i = 0; i < 300; i++) {
      String text =
          random.ints(30, 0, words.size()).mapToObj(words::get).collect(Collectors.joining(" "));
      file("p/" + i % 9 + "/.bloomspell-words", "zzword" + i % 9);
      Path path =
          home.resolve("p/" + i % 9 + "/a." + List.of("md", "py", "txt", "html").get(i % 4));
      checks.add(() -> shared.check(text, path));
      expected.add(alone.check(text, path));
    }
    ExecutorService pool = Executors.newFixedThreadPool(6);
    List<List<Misspelling>> found = new ArrayList<>();
    for (Future<List<Misspelling>> result : pool.invokeAll(checks)) {
      found.add(result.get());
    }
    pool.shutdown();
    assertThat(found).anyMatch(each -> each.size() > 5).isEqualTo(expected);
  }

  @Test
  void spellerAndBuilderTakeWhatTheCommandsTake() throws IOException {
    file("x.aff", "COMPOUNDFLAG C\n");
    DictionaryBuilder builder =
        DictionaryBuilder.create(DictionaryOptions.words(Locale.GERMAN, FilterOptions.defaults()));
    assertThat(builder.addList(file("words.json", "{\"apfel\": 1}"))).isEmpty();
    builder.addList(file("x.dic", "2\nhaus/C\ntor/C\n"));
    builder.write(home.resolve("de.bloom"));
    assertThat(List.of("Apfel", "haustor"))
        .allMatch(Speller.named(home.resolve("de.bloom").toString())::isKnown);
    assertThat(Speller.of(builder.dictionary()).isKnown("haustor")).isTrue();
    assertThatThrownBy(() -> Speller.of(builder.build()))
        .hasMessageContaining("lacks the compounds");
    assertThatIOException()
        .isThrownBy(() -> Speller.named("xx_XX"))
        .withMessageContaining("no such dictionary");
  }

  @Test
  void interruptedCheckThrows() throws IOException {
    Checker checker = Checker.builder().build();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> checker.check(WRONG, home.resolve("a.md")))
          .isInstanceOf(InterruptedIOException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void adviceLeavesAFilesNameAlone() {
    assertThatThrownBy(
            () ->
                Checker.builder()
                    .wording(advice -> Optional.of("--" + advice.setting()))
                    .build()
                    .check(Path.of("notes/fix it in place.md")))
        .hasMessageContaining("notes" + File.separator + "fix it in place.md: no such file");
  }

  @Test
  void anchoredExcludesStartAtTheirFolder() throws IOException {
    file("p/out/a.txt", WRONG);
    file("p/in/out/a.txt", WRONG);
    List<Path> found = new ArrayList<>();
    Checker.builder()
        .exclude(home.resolve("p"), List.of("/out/"))
        .build()
        .check(List.of(home.resolve("p")), typo -> found.add(typo.path()));
    assertThat(found).containsExactly(home.resolve("p/in/out/a.txt"));
  }

  @Test
  void regularEndingOnAnIrregularWordIsNotFixedToAnotherWord() throws IOException {
    String text =
        "The matter is setted at last, and the text that underlied it is gone.\n\n" + WRONG;
    List<Misspelling> found =
        Checker.builder().typosOnly().build().check(text, home.resolve("a.md"));
    assertThat(found)
        .hasSize(3)
        .flatMap(typo -> typo.safeFix().stream().toList())
        .containsExactly("receive");
  }

  @Test
  void withoutPlacesTheSameWordsAreFound() throws IOException {
    String text = "A wrod\nand anothr one.";
    Checker checker = Checker.builder().withoutSuggestions().withoutPlaces().build();
    assertThat(checker.check(text, Path.of("a.txt")))
        .extracting(found -> found + " " + found.start())
        .containsExactly("a.txt:0:0: wrod 2", "a.txt:0:0: anothr 11");
  }

  @Test
  void spellerOfAFolderHasItsDictionariesAndWords() throws IOException {
    file("p/bloomspell.toml", "dictionaries = ['en_GB']");
    file("p/.bloomspell-words", "Zorvik");
    Speller speller = Checker.builder().build().speller(home.resolve("p"));
    assertThat(List.of("colour", "Zorvik", "color"))
        .map(speller::isKnown)
        .containsExactly(true, true, false);
    assertThat(List.of("Zorvik-coloured", "Zorvik-colored"))
        .map(speller::passesInText)
        .containsExactly(true, false);
  }
}
