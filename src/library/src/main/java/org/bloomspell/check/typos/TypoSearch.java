package org.bloomspell.check.typos;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.Capitals;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Passage;
import org.bloomspell.text.WordScanner;
import org.jspecify.annotations.Nullable;

/** The search of one passage for typos. */
final class TypoSearch {

  /** For what a rule finds, and not the model. */
  private static final double RULE_CONFIDENCE = 0.9;

  /** A suggestion with a smaller share of the confidence is noise. */
  private static final double WORTH_SHOWING = 0.05;

  private static final int FEW_USES = 3;

  private final Document document;
  private final Passage passage;
  private final TypoCandidates candidates;
  private final double minConfidence;

  private final TypoInspector.Observer observer;
  private final TokenizedPassage page;
  private final Tokens tokens;
  private final TypoCandidate[] words;
  private final ContextFeatures context;
  private final ForeignText foreign;
  private final OthersText others;
  private final FindingMaker maker;
  private final List<Misspelling> found = new ArrayList<>();

  /** The suspects that some place uses as a name. */
  private final BitSet names = new BitSet();

  TypoSearch(
      Document document,
      Passage passage,
      TypoCandidates candidates,
      double minConfidence,
      TypoInspector.Observer observer) {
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
  }

  List<Misspelling> findings() {
    foreign.noteCoverage();
    BitSet bare = new BitSet();
    for (int word = 0; word < words.length; word++) {
      bare.set(word, LostApostrophes.mayBe(tokens.hashOf(word)));
    }
    int[] places = new int[16];
    int count = 0;
    for (int token = 0; token < tokens.size(); token++) {
      int word = tokens.word(token);
      boolean suspect = words[word].features() != null;
      if ((suspect || bare.get(word) || (token > 0 && tokens.word(token - 1) == word))
          && !foreign.contains(token)
          && !others.contains(token)) {
        places = count == places.length ? Arrays.copyOf(places, 2 * count) : places;
        places[count++] = token;
        names.set(word, names.get(word) || (suspect && !page.isPlainWord(token)));
      }
    }
    for (int i = 0; i < count; i++) {
      Cancelled.ifInterrupted();
      int before = found.size();
      boolean suspect = words[tokens.word(places[i])].features() != null;
      if (suspect) {
        weigh(places[i]);
      }
      if (found.size() == before && candidates.isEnglish() && minConfidence <= RULE_CONFIDENCE) {
        if (bare.get(tokens.word(places[i]))) {
          addByRule(
              places[i], LostApostrophes.meant(page, places[i], document.speller().corrector()));
        } else if (suspect && candidates.counts().uses(tokens.hashAt(places[i])) <= FEW_USES) {
          addByRule(places[i], LostSpaces.meant(page, places[i], document.speller()));
        } else if (!suspect && RepeatedWords.isRepeat(page, places[i])) {
          addRepeat(places[i]);
        }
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

  TokenizedPassage page() {
    return page;
  }

  int foreignParagraphs() {
    return foreign.paragraphs();
  }

  private void weigh(int token) {
    int start = tokens.start(token);
    int end = tokens.end(token);
    int word = tokens.word(token);

    float[] place = new float[Feature.COUNT];
    context.describe(token, place);
    candidates.describeUses(tokens.hashOf(word), tokens.countOf(word), place);
    Feature.USED_AS_NAME.set(place, names.get(word));
    if (!Model.isWorthSearching(requireNonNull(words[word].features()), place, minConfidence)) {
      return;
    }
    List<TypoCandidate.Correction> corrections = candidates.correctionsOf(words[word]);
    if (corrections.isEmpty()) {
      return;
    }
    Corrector corrector = document.speller().corrector();
    boolean inName = page.isInName(token);
    int wordsBeside = context.wordsBeside(token);
    List<String> corrected = new ArrayList<>();
    List<float[]> features = new ArrayList<>();
    for (TypoCandidate.Correction correction : corrections) {
      if (correction.word().indexOf(' ') >= 0 && (!page.isPlainWord(token) || wordsBeside == 0)) {
        continue;
      }
      if (correction.word().indexOf('\'') >= 0 && (inName || wordsBeside == 0)) {
        // A name cannot hold an apostrophe, so dontCare is as right as it can be.
        if (correction.features()[Feature.APOSTROPHE.index()] > 0) {
          return;
        }
        continue;
      }
      float[] all = correction.features().clone();
      for (int i = 0; i < all.length; i++) {
        all[i] += place[i];
      }

      long hash = Tokens.hash(correction.word());
      Feature.PAIRS_IN_PROJECT.set(all, candidates.counts().pairsAround(tokens, token, hash));
      Feature.CORRECTION_IN_FILE.count(all, tokens.count(hash));
      Feature.CORRECTION_NEAR.set(all, context.isNear(token, hash));
      Feature.FIT.set(
          all,
          candidates.isEnglish() ? corrector.fit(correction.word(), tokens.text(), start, end) : 0);
      SpellingChange.describeInPlace(words[word].word(), correction.word(), wordsBeside, all);
      corrected.add(correction.word());
      features.add(all);
    }
    double[] chances = Model.chances(features);
    double confidence = 0;
    for (double chance : chances) {
      confidence += chance;
    }
    if (!corrected.isEmpty() && confidence >= minConfidence && isWholeWord(token)) {
      addTypo(token, corrected, chances, confidence, features);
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
      int token,
      List<String> corrected,
      double[] chances,
      double confidence,
      List<float[]> features) {
    String written = Letters.withoutInvisibles(tokens.written(token));
    List<Integer> order =
        IntStream.range(0, chances.length)
            .boxed()
            .sorted((a, b) -> Double.compare(chances[b], chances[a]))
            .filter(i -> minConfidence == 0 || chances[i] >= WORTH_SHOWING * confidence)
            .toList();
    String own = document.correctionOf(written.toLowerCase(Locale.ROOT));
    List<String> suggestions =
        Stream.concat(Stream.ofNullable(own), order.stream().map(corrected::get))
            .map(
                correction ->
                    Capitals.like(written, correction, document.speller().dictionaries().rules()))
            .distinct()
            .toList();
    double first = Math.min(chances[order.get(0)], Math.nextDown(1.0));
    Misspelling typo =
        finding(
            token,
            token,
            written,
            new Verdict(Misspelling.Kind.TYPO, confidence, suggestions, first));
    found.add(typo);
    observer.weighed(typo, order.stream().map(features::get).toList());
  }

  private void addByRule(int token, @Nullable String meant) {
    String written = tokens.written(token);
    if (meant != null && !document.speller().dictionaries().isKnown(written)) {
      List<String> suggestion =
          List.of(Capitals.like(written, meant, document.speller().dictionaries().rules()));
      found.add(
          finding(
              token,
              token,
              written,
              new Verdict(Misspelling.Kind.TYPO, RULE_CONFIDENCE, suggestion)));
    }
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
    int withMark =
        page.role(first).isProseOrComment()
            ? new MisplacedMarks(document.speller().dictionaries(), passage.characters())
                .end(start, end)
            : end;
    return maker.at(start, withMark, word + passage.text(end, withMark), page.role(first), verdict);
  }
}
