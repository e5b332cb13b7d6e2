package org.bloomspell.check.typos;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.Verdict;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FindingMaker;
import org.bloomspell.check.document.MisplacedMarks;
import org.bloomspell.check.document.WordFragments;
import org.bloomspell.check.language.ForeignText;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.spell.correct.WrongWord;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.Capitals;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Passage;
import org.bloomspell.text.WordScanner;

/** The search of one passage for typos. */
final class TypoSearch {

  /** The confidence of a typo that a rule finds, without the model. */
  private static final double RULE_CONFIDENCE = 0.9;

  /** A suggestion with a smaller share of the confidence is noise. */
  private static final double WORTH_SHOWING = 0.05;

  /** The chance of a first suggestion that has a rival. */
  private static final double IN_DOUBT = 0.5;

  private final Document document;
  private final Passage passage;
  private final TypoCandidates candidates;
  private final double minConfidence;
  private final boolean mayFix;

  private final TypoInspector.Observer observer;
  private final TokenizedPassage page;
  private final Tokens tokens;
  private final TypoCandidate[] words;
  private final ContextFeatures context;
  private final ForeignText foreign;
  private final OthersText others;
  private final FindingMaker maker;
  private final MisplacedMarks marks;
  private final List<Misspelling> found = new ArrayList<>();

  /** The suspects that some place uses as a name. */
  private final BitSet names = new BitSet();

  TypoSearch(
      Document document,
      Passage passage,
      TypoCandidates candidates,
      double minConfidence,
      boolean mayFix,
      TypoInspector.Observer observer) {
    this.mayFix = mayFix;
    this.document = document;
    this.passage = passage;
    this.candidates = candidates;
    this.minConfidence = minConfidence;

    this.observer = observer;
    this.page = new TokenizedPassage(document, passage);
    this.tokens = page.tokens();
    this.words = candidates.of(tokens);
    this.context = new ContextFeatures(page, words, document.speller().dictionaries());
    this.foreign =
        new ForeignText(document, page, word -> words[word].known(), candidates.languageScores());
    this.others = new OthersText(document, passage, page);
    this.maker = new FindingMaker(document, passage);
    this.marks = new MisplacedMarks(document.speller().dictionaries(), passage.characters());
  }

  List<Misspelling> findings() {
    foreign.noteCoverage();
    int[] places = new int[16];
    int count = 0;
    for (int token = 0; token < tokens.size(); token++) {
      int word = tokens.word(token);
      boolean suspect = words[word].features() != null;
      if ((suspect || (token > 0 && tokens.word(token - 1) == word))
          && !foreign.contains(token)
          && !others.contains(token)) {
        places = count == places.length ? Arrays.copyOf(places, 2 * count) : places;
        places[count++] = token;
        names.set(word, names.get(word) || (suspect && !page.isPlainWord(token)));
      }
    }
    for (int i = 0; i < count; i++) {
      Cancelled.ifInterrupted();
      if (words[tokens.word(places[i])].features() != null) {
        weigh(places[i]);
      } else if (candidates.isEnglish()
          && minConfidence <= RULE_CONFIDENCE
          && RepeatedWords.isRepeat(page, places[i])) {
        addRepeat(places[i]);
      }
    }
    return withOtherUsesOfNames(Arrays.copyOf(places, count));
  }

  /** To correct only some uses of a name would break the code, so all are reported or none. */
  private List<Misspelling> withOtherUsesOfNames(int[] places) {
    Map<Integer, Misspelling> reported = new HashMap<>();
    for (Misspelling each : found) {
      int token = tokens.startingAt((int) (each.offset() - passage.offset()));
      if (each.kind() == Misspelling.Kind.TYPO && page.role(token) == TextRole.CODE) {
        reported.putIfAbsent(tokens.word(token), each);
      }
    }
    List<Misspelling> added = new ArrayList<>();
    FindingMaker again = new FindingMaker(document, passage);
    for (int i = 0; i < places.length && !reported.isEmpty(); i++) {
      int token = places[i];
      Misspelling first = reported.get(tokens.word(token));
      if (first != null
          && page.role(token) == TextRole.CODE
          && first.word().equals(tokens.written(token))) {
        added.add(
            again.at(
                tokens.start(token),
                tokens.end(token),
                first.word(),
                TextRole.CODE,
                first.verdict()));
      }
    }
    return added.isEmpty() ? found : FindingMaker.merge(found, added);
  }

  int foreignParagraphs() {
    return foreign.paragraphs();
  }

  private void weigh(int token) {
    int word = tokens.word(token);
    float[] place = requireNonNull(words[word].features()).clone();
    context.describe(token, place);
    candidates.describeUses(tokens.hashOf(word), tokens.countOf(word), place);
    Evidence.USED_AS_NAME.set(place, names.get(word));
    if (!Model.isWorthSearching(place, minConfidence)) {
      return;
    }
    PlacedCorrections placed =
        PlacedCorrections.of(words[word].word(), token, place, page, context, candidates);
    double[] chances = Model.chances(placed.changes(), placed.evidence());
    if (chances.length > 0 && Arrays.stream(chances).sum() >= minConfidence && isWholeWord(token)) {
      addTypo(token, placed.changes(), chances, placed.evidence());
    }
  }

  private boolean isWholeWord(int token) {
    int start = tokens.start(token);
    DictionarySet dictionaries = document.speller().codeDictionaries();
    return new WordScanner(tokens.text(), true).isLanguage(start)
        && !new WordFragments(dictionaries, tokens.text())
            .isFragment(tokens.written(token), start, tokens.end(token))
        && !WordFragments.isStemInPattern(passage.characters(), tokens.end(token))
        && !dictionaries.isKnown(tokens.written(token));
  }

  private void addTypo(
      int token, List<WrongWord.Weighed> changes, double[] chances, List<float[]> evidence) {
    String written = Letters.withoutInvisibles(tokens.written(token));
    double confidence = Arrays.stream(chances).sum();
    List<Integer> order =
        IntStream.range(0, chances.length)
            .boxed()
            .sorted((a, b) -> Double.compare(chances[b], chances[a]))
            .filter(i -> minConfidence == 0 || chances[i] >= WORTH_SHOWING * confidence)
            .toList();
    List<WrongWord.Weighed> shown = order.stream().map(changes::get).toList();
    // A correction from the project's settings is trusted without the model.
    String own = document.correctionOf(written.toLowerCase(Locale.ROOT));
    boolean plain = own == null && page.isPlainWord(token);
    String rival =
        plain && mayFix
            ? FixRivals.of(shown.get(0), changes, tokens, token, candidates.counts())
            : null;
    List<String> suggestions =
        Stream.concat(
                Stream.of(own, shown.get(0).word(), rival),
                shown.stream().map(WrongWord.Weighed::word))
            .filter(Objects::nonNull)
            .map(
                correction ->
                    Capitals.like(written, correction, document.speller().dictionaries().rules()))
            .distinct()
            .toList();
    double first = Math.min(chances[order.get(0)], rival == null ? Math.nextDown(1.0) : IN_DOUBT);
    int join = plain ? marks.join(tokens.start(token), tokens.end(token)) : 0;
    Misspelling typo =
        finding(
            token,
            token,
            written,
            new Verdict(Misspelling.Kind.TYPO, confidence, suggestions, first).joining(join));
    found.add(typo);
    observer.weighed(typo, shown, order.stream().map(evidence::get).toList());
  }

  /** Across a line end no one replacement would keep the lines, so none is offered. */
  private void addRepeat(int second) {
    boolean oneLine = page.isSpaceAfter(second - 1);
    String first = tokens.written(second - 1);
    found.add(
        finding(
            oneLine ? second - 1 : second,
            second,
            first + " " + tokens.written(second),
            new Verdict(
                Misspelling.Kind.REPEATED_WORD,
                RULE_CONFIDENCE,
                oneLine ? List.of(first) : List.of())));
  }

  private Misspelling finding(int first, int last, String word, Verdict verdict) {
    int start = tokens.start(first);
    int end = tokens.end(last);
    int withMark = page.role(first).isProseOrComment() ? marks.end(start, end) : end;
    return maker.at(start, withMark, word + passage.text(end, withMark), page.role(first), verdict);
  }
}
