package org.bloomspell.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.files.Selection;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.DictionaryChoice;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.Finding;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.catalog.UserFolders;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.scan.RunningTextRules;
import org.bloomspell.spell.scan.UnknownWordFinder;
import org.bloomspell.text.Passage;
import org.bloomspell.text.WordScanner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScannerPropertiesTest {
  private static final DictionarySet ENGLISH = DictionarySet.of(BundledDictionaries.load("en_US"));

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.frequencyOf(
            Tuple.of(3, Arbitraries.of(" ", " ", "\n", "\r\n", "\r", "\t", "\n\n")),
            Tuple.of(
                4,
                Arbitraries.of(
                    "the", "wrod", "Zzq", "etc", "s", "tis", "HTTP", "beef", "42", "http://",
                    "e\u0301", "😀", "𐐷", "\uD800", "語", "\u00AD", "\u200D", "’")),
            Tuple.of(4, Arbitraries.of("-'._/\\@#$%&;:=()[]{}<>*`\"|~!".split(""))),
            Tuple.of(
                2,
                Arbitraries.of(
                    "<b>",
                    "</b>",
                    "<a title='",
                    "<table>",
                    "<![CDATA[",
                    "&eacute;",
                    "&#x1F600;",
                    "```",
                    "---\n",
                    "\\begin{",
                    "\\'",
                    "\\verb",
                    ".. ",
                    "::",
                    "[^",
                    "bloomspell:off",
                    "bloomspell:ignore")),
            Tuple.of(1, Arbitraries.strings().all().ofMaxLength(3)));
    return pieces.list().ofMinSize(1).ofMaxSize(60).map(list -> String.join("", list) + "x");
  }

  private static Passage passage(String text, Syntax syntax) throws IOException {
    return syntax.passages(new StringReader(text)).next();
  }

  private static final Projects PROJECTS =
      new Projects(
          new CheckOptions(
              DictionaryChoice.named(List.of("en_US")),
              List.of(),
              null,
              Selection.EVERYTHING,
              null,
              null,
              new CheckOptions.Report(true, false, true, false, false, false, null, null),
              new UserFolders(Map.of()),
              Message.LIBRARY_WORDING,
              notice -> {},
              (name, share) -> {}),
          file -> {});

  private static List<Misspelling> mistakes(String text, Syntax syntax) throws IOException {
    Document plain = PROJECTS.document(new Source(Path.of("/none/a"), "a", true), "");
    Document document = plain.withSyntax(syntax);
    Passage passage = passage(text, syntax);
    return plain.speller().unknownWords(document, passage, document.prose(passage), false, false);
  }

  @Property(seed = "1", tries = 7000)
  void neverThrowsAndEveryPositionHoldsItsWord(@ForAll("texts") String text, @ForAll Syntax syntax)
      throws IOException {
    String[] lines = text.split("\r\n|\r|\n", -1);
    for (Misspelling mistake : mistakes(text, syntax == Syntax.NOTEBOOK ? Syntax.MDX : syntax)) {
      String line = lines[(int) mistake.line() - 1];
      String source = text.substring(mistake.start(), mistake.end());
      assertThat(line.substring(line.offsetByCodePoints(0, (int) mistake.column() - 1)))
          .startsWith(source.lines().findFirst().orElseThrow());
      if (syntax == Syntax.PLAIN || source.chars().noneMatch(c -> "&\\<*_{'#".indexOf(c) >= 0)) {
        assertThat(mistake.word()).isEqualTo(source);
      }
    }
  }

  @Property(seed = "1", tries = 3000)
  void rememberedTokensGiveWhatJudgingEachGives(
      @ForAll("texts") String half, @ForAll boolean code) {
    char[] prose = (half + " " + half).toCharArray();
    List<String> judged = new ArrayList<>();
    RunningTextRules judge = new RunningTextRules(ENGLISH);
    new WordScanner(prose, code)
        .scan(
            0,
            prose.length,
            (start, end) ->
                judge.judge(prose, start, end, code, (from, to) -> judged.add(from + "-" + to)));
    List<String> remembered = new ArrayList<>();
    new UnknownWordFinder(ENGLISH, code)
        .find(prose, 0, prose.length, (from, to) -> remembered.add(from + "-" + to));
    assertThat(remembered).isEqualTo(judged);
  }

  @Property(seed = "1", tries = 300)
  void directiveIsSeenAtAnyOffset(
      @ForAll @StringLength(max = 40) @Chars({'b', 'l', 'o', 'm', 's', 'p', 'e', ':', 'ì', ' '})
          String before)
      throws IOException {
    assertThat(mistakes("wrod " + before + " bloomspell:ignore", Syntax.PLAIN)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", " "})
  void longTextIsCutWithoutLosingAWordOrAPlace(String gap) {
    String unit = "the 😀 wrod" + gap;
    List<Finding> findings = Speller.bundled("en_US").check(unit.repeat(150_000));
    boolean oneLine = gap.equals(" ");
    assertThat(findings)
        .isEqualTo(
            LongStream.range(0, 150_000)
                .mapToObj(
                    i ->
                        new Finding(
                            "wrod",
                            i * unit.length() + 7,
                            oneLine ? 1 : i + 1,
                            oneLine ? 11 * i + 7 : 7))
                .toList());
  }
}
