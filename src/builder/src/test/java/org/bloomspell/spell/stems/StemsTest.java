package org.bloomspell.spell.stems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.FilterFile;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.catalog.Catalog;
import org.bloomspell.spell.catalog.UserFolders;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.HunspellBuilder;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.spell.store.WordsBuilder;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StemsTest {
  @TempDir Path home;

  /** Each stem has over 8 million forms: any prefix, and any two suffixes. */
  private static String endlessAffixes() {
    StringBuilder rules = new StringBuilder("SET UTF-8\nCOMPOUNDFLAG C\n");
    for (String head :
        List.of(
            "PFX P Y 200|PFX P 0 %su .",
            "SFX A Y 200|SFX A 0 o%s/B .", "SFX B Y 200|SFX B 0 i%s .")) {
      rules.append(head.split("\\|", -1)[0]).append('\n');
      for (int i = 0; i < 200; i++) {
        rules
            .append(
                head.split("\\|", -1)[1].formatted(
                    "" + (char) ('b' + i / 20) + (char) ('b' + i % 20)))
            .append('\n');
      }
    }
    return rules.toString();
  }

  private Path buildEndless(boolean suggestions) throws IOException {
    TestFiles.write(home, "x.aff", endlessAffixes());
    DictionaryOptions options = TestFiles.wordsAt(0.001);
    return TestFiles.build(
        TestFiles.write(home, "x.dic", "3\nkerté/PAC\nházak/PAC\nna\n"),
        suggestions ? options.withSuggestions() : options,
        home.resolve("x.bloom"));
  }

  private Speller installed(Path dic, List<Double> progress) {
    UserFolders user = new UserFolders(Map.of("HOME", home.toString()));
    return Speller.of(
        new Catalog(user, notice -> {}, (name, share) -> progress.add(share))
            .open(dic.toString(), home));
  }

  private Speller asStems(String affixes, String stems, double epsilon) throws IOException {
    Files.writeString(home.resolve("x.aff"), "SET UTF-8\n" + affixes + "\n");
    Path dic = Files.writeString(home.resolve("x.dic"), "9\n" + stems.replace("; ", "\n") + "\n");
    DictionaryOptions options =
        DictionaryOptions.words(Locale.ROOT, FilterOptions.defaults().withEpsilon(epsilon))
            .withSuggestions();
    WordsBuilder words = new WordsBuilder(options);
    HunspellBuilder parts =
        new HunspellBuilder(options.filter(), FilterKind.CLASSIC, OptionalLong.of(0));
    try (InputStream in = Files.newInputStream(dic)) {
      WordList.read(
          ListSource.of(dic, in),
          ListOptions.defaults(),
          new ListTarget(words, words.rules(), false, parts),
          share -> {});
    }
    assertThat(Parts.haveStems(parts.parts())).isTrue();
    parts.prepare(words);
    DictionaryWriter.write(
        words.build(share -> {}).withParts(parts.parts()), home.resolve("x.bloom"));
    return Speller.load(home.resolve("x.bloom"));
  }

  static Stream<Path> cases() throws IOException {
    return Files.list(Path.of("src/test/resources/hunspell")).sorted();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void stemsAnswerAsExpandedFormsDo(Path file) throws IOException {
    String[] sections = Files.readString(file).split("\n\n");
    Speller speller = asStems(sections[0], sections[1], 1e-6);
    assertThat(sections[2].strip().split(" ")).allMatch(speller::isKnown);
    assertThat(sections[3].strip().split(" ")).noneMatch(speller::isKnown);
  }

  @Test
  void longCompoundMayHaveOnlyFewSyllables() throws IOException {
    Speller speller =
        asStems(
            "COMPOUNDFLAG Y\n"
                + "COMPOUNDROOT y\n"
                + "COMPOUNDWORDMAX 2\n"
                + "COMPOUNDSYLLABLE 4 aeiou\n"
                + "SFX S Y 1\n"
                + "SFX S 0 ban .",
            "kert/YS; alma/YS; fal/YS; vasutas/Yy",
            1e-6);
    assertThat(List.of("almaalma", "kertfalalma", "kertfalalmaban", "vasutasfal"))
        .allMatch(speller::isKnown);
    assertThat(List.of("almakertalma", "vasutasalma")).noneMatch(speller::isKnown);
  }

  @Test
  void koreanEndingJoinsTheLastSyllable() throws IOException {
    Speller speller =
        asStems(
            "SFX A Y 1\nSFX A \u1103\u1161 \u11AB\u1103\u1161 .",
            "\u1100\u1161\u1103\u1161/A",
            1e-6);
    assertThat(List.of("가다", "간다")).allMatch(speller::isKnown);
    assertThat(speller.suggest("갇다")).contains("간다");
  }

  @Test
  void everyLookupOfAWordIsCountedAgainstTheRate() throws IOException {
    Speller speller = asStems(endlessAffixes(), "kerté/PAC; házak/PA; na", 0.01);
    Random random = new Random(1);
    assertThat(
            IntStream.range(0, 5000)
                .mapToObj(i -> "bbu" + Long.toString(random.nextLong() >>> 20, 36) + "obbibb"))
        .noneMatch(speller::isKnown);
  }

  @Test
  void dictionaryWithEndlessFormsIsBuiltAndSuggests() throws IOException {
    Path filter = buildEndless(true);
    Speller speller = Speller.load(filter);
    assertThat(List.of("bbukertéoccidd", "Házakkerté", "KERTÉOBB")).allMatch(speller::isKnown);
    assertThat(List.of("kertéidd", "bbuna")).noneMatch(speller::isKnown);
    assertThat(
            Stream.of("kerte", "hzáakocc", "Házakkxrté", "naházak")
                .map(typo -> speller.suggest(typo).get(0)))
        .containsExactly("kerté", "házakocc", "Házakkerté", "na házak");
    assertThat(speller.warnings()).isEmpty();
    assertThat(
            DictionaryBuilder.differences(
                filter,
                TestFiles.wordsAt(0.001).withSuggestions(),
                builder -> builder.addList(home.resolve("x.dic"))))
        .isEmpty();
  }

  @Test
  void readerWithoutTheRulesRefuses() throws IOException {
    Path filter = buildEndless(false);
    assertThatThrownBy(() -> FilterFile.read(filter))
        .isInstanceOf(FilterFormatException.class)
        .hasMessageContaining("stems and rules");
  }

  @Test
  void wordsCanBeAddedBesideTheStems() throws IOException {
    Path filter = buildEndless(false);
    DictionaryBuilder.addTo(filter, false, builder -> builder.add("Zorvik"));
    assertThat(List.of("Zorvik", "kertéobb")).allMatch(Speller.load(filter)::isKnown);
  }

  @Test
  void damagedStemsAreRefused() throws IOException {
    Path filter = buildEndless(false);
    byte[] bytes = Files.readAllBytes(filter);
    bytes[1000] ^= 1;
    Files.write(filter, bytes);
    assertThatThrownBy(() -> Speller.load(filter))
        .isInstanceOf(FilterFormatException.class)
        .hasMessageContaining("compounds and rules");
  }

  @Test
  void firstUseReportsItsProgress() throws IOException {
    TestFiles.write(home, "x.aff", endlessAffixes());
    List<Double> shares = new ArrayList<>();
    installed(TestFiles.write(home, "x.dic", "2\nkerté/PA\nházak/PA\n"), shares);
    assertThat(shares).isSorted().endsWith(1.0).anyMatch(share -> share > 0.4 && share < 0.9);
  }

  @Test
  void cacheStaysWithinTwiceItsSource() throws IOException {
    Path aff = TestFiles.write(home, "x.aff", endlessAffixes());
    Path dic = TestFiles.write(home, "x.dic", "2\nkerté/PA\nházak/PA\n");
    assertThat(installed(dic, new ArrayList<>()).isKnown("bbukertéoccidd")).isTrue();
    try (Stream<Path> files = Files.walk(home.resolve(".cache/bloomspell/dictionaries"))) {
      assertThat(files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum())
          .isLessThan(2 * (Files.size(aff) + Files.size(dic)));
    }
  }

  @Test
  void rulesThatReadAWordInEndlessWaysAreRefused() throws IOException {
    StringBuilder rules = new StringBuilder("SFX A Y 3000\n");
    for (int i = 0; i < 3000; i++) {
      rules.append("SFX A 0 0/A [^").append(i).append("]\n");
    }
    TestFiles.write(home, "x.aff", rules.toString());
    assertThatThrownBy(
            () -> installed(TestFiles.write(home, "x.dic", "1\nword/A\n"), new ArrayList<>()))
        .hasMessageContaining("too many ways to read one word");
  }
}
