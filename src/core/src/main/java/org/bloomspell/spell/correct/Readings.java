package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.OffensiveWords;

/**
 * The one search for what a typed word may stand for: all that the dictionaries suggest for it,
 * other spaces, and letters that look alike in print. Thread-safe.
 */
final class Readings {
  private static final int REMEMBERED = 40_000;

  /** Only readings within this many nats of the best are kept, up to the number that follows. */
  private static final double WITHIN_REACH = 13;

  private static final int MOST = 14;

  /** The most that one slip costs, in hundredths of a nat. */
  private static final int ONE_SLIP = 900;

  private static final int MOST_JOINED = 20;

  /** Pairs of what OCR reads and what was printed, such as "rn" for "m". */
  private static final String[] MISREAD =
      "li h ii u ii n ri n rn m m rn ni m in m iii m cl d vv w c e e c l i i l l t t l b h u n n u 1 l 1 i 0 o 5 s"
          .split(" ", -1);

  /** With fewer letters, a word that has a digit is a code. */
  private static final int SHORTEST_WITH_DIGIT = 4;

  final WordChances chances;
  final ReadingMaker maker;
  private final Respacing respacing;

  /** The features of the dictionaries. */
  final double[] shared = new double[Feature.COUNT];

  private final DictionarySet dictionaries;
  private final OffensiveWords barred;
  private final Map<String, Typed> remembered = new ConcurrentHashMap<>();

  Readings(DictionarySet dictionaries) {
    this.dictionaries = dictionaries;
    chances = new WordChances(dictionaries);
    maker = new ReadingMaker(chances, dictionaries);
    respacing = new Respacing(chances, maker);
    barred = OffensiveWords.forLanguage(dictionaries.language());
    Feature.BIAS.set(shared, true);
    Feature.ENGLISH.set(shared, dictionaries.mayBeEnglish());
    for (WordChances.Source source : chances.sources) {
      if (source.dictionary instanceof FilterDictionary) {
        note(Feature.HAS_FREQUENCIES, source.counted ? 1 : 0);
        note(Feature.HAS_MODEL, source.model == null ? 0 : 1);
        note(source.isLearned() ? Feature.HAS_OWN_MODEL : Feature.HAS_GENERAL_DICTIONARY, 1);
        note(
            Feature.OWN_VOCABULARY,
            source.isLearned() && source.graph != null
                ? Math.log(1 + source.graph.graph().wordCount())
                : 0);
      }
    }
  }

  private void note(Feature feature, double value) {
    feature.set(shared, Math.max(value, shared[feature.index()]));
  }

  /** Takes a word under the word rules. */
  Typed typed(String written) {
    Typed known = remembered.get(written);
    if (known == null) {
      known = new Typed(written, chances, dictionaries, shared);
      if (remembered.size() > REMEMBERED) {
        remembered.clear();
      }
      if (written.length() <= WordChances.LONGEST_WORD) {
        remembered.put(written, known);
      }
    }
    return known;
  }

  /** Returns the other readings of a word, the likeliest first. */
  List<Reading> of(Typed typed) {
    List<Reading> known = typed.readings;
    if (known == null) {
      known =
          likeliest(
              search(typed),
              typed.word.isKnown() ? typed.itself.roughly(0) : Double.NEGATIVE_INFINITY);
      typed.readings = known;
    }
    return known;
  }

  /** Returns the readings that join a token with those after it. */
  List<Reading> joins(Line line, int token) {
    if (line.linkAfter(token) == 0) {
      return List.of();
    }
    List<Reading> found = new ArrayList<>(0);
    String typed = line.words[token].text;
    String letters = typed;
    boolean unknown = !line.words[token].isKnown() || !line.words[token + 1].isKnown();
    for (int last = token + 1;
        last - token < MOST_JOINED && line.linkAfter(last - 1) != 0;
        last++) {
      letters += line.words[last].text;
      boolean thorough = unknown && last == token + 1;
      if (!thorough && !chances.startsWord(letters)) {
        break;
      }
      typed += line.linkAfter(last - 1) + line.words[last].text;
      if (chances.isWord(letters, thorough)) {
        found.add(maker.of(typed, letters, last - token + 1, false));
      }
    }
    Word next = line.words[token + 1];
    if (unknown
        && found.isEmpty()
        && line.linkAfter(token) == ' '
        && line.words[token].text.length() + next.text.length() <= WordChances.LONGEST_WORD) {
      respacing.addMended(line.words[token].text, next.text, found);
    }
    return found.isEmpty() ? List.of() : likeliest(found, Double.NEGATIVE_INFINITY);
  }

  private List<Reading> search(Typed typed) {
    String lower = typed.word.text;
    boolean known = typed.word.isKnown();
    Map<String, Reading> found = new LinkedHashMap<>();
    if (typed.has(Feature.HAS_DIGIT)) {
      if (!known && lower.length() >= SHORTEST_WITH_DIGIT) {
        addMisreadings(lower, found);
        addAll(respacing.beforeNumber(lower), found);
      }
      return new ArrayList<>(found.values());
    }
    // A word with a capital inside is a name or a code, or two words that have lost their space.
    if (lower.length() <= WordChances.LONGEST_WORD && !typed.has(Feature.INNER_CAPITAL)) {
      addMisreadings(lower, found);
      addSuggestions(lower, !known && !typed.isRare(), found);
    }
    if (lower.length() == typed.written.length()) {
      addAll(respacing.splits(lower, !known, isExplained(found)), found);
    }
    return new ArrayList<>(found.values());
  }

  /** With a model of the user's own text, only a word of that text explains a typo well. */
  private boolean isExplained(Map<String, Reading> found) {
    boolean own = shared[Feature.HAS_OWN_MODEL.index()] > 0;
    for (Reading reading : found.values()) {
      if (reading.has(Feature.ONE_EDIT) && (!own || reading.has(Feature.MEANT_IN_OWN_TEXT))) {
        return true;
      }
    }
    return false;
  }

  private void addSuggestions(String lower, boolean unknown, Map<String, Reading> found) {
    List<Candidate> suggested = suggestions(dictionaries, lower, unknown);
    for (Candidate each : suggested) {
      String key = chances.rules.lower(each.word());
      Reading earlier = found.get(key);
      if (earlier == null || !earlier.has(Feature.SUGGESTED)) {
        found.put(key, maker.suggested(lower, each, suggested.get(0).cost(), earlier != null));
      }
    }
  }

  /** Most typos are one slip from a word, and a narrow search finds all that can rival it. */
  List<Candidate> suggestions(DictionarySet among, String lower, boolean unknown) {
    List<Candidate> near = suggestions(among, lower, Effort.NEAR_LINE);
    return unknown
            && (near.isEmpty()
                || near.get(0).edits() > ONE_SLIP
                || near.get(0).word().indexOf(' ') >= 0)
        ? suggestions(among, lower, Effort.LINE)
        : near;
  }

  private List<Candidate> suggestions(DictionarySet among, String lower, Effort effort) {
    List<Candidate> all = new ArrayList<>(among.corrections(lower, MOST, effort));
    all.removeIf(each -> chances.rules.lower(each.word()).equals(lower));
    return all;
  }

  private void addMisreadings(String lower, Map<String, Reading> found) {
    for (int pair = 0; pair < MISREAD.length; pair += 2) {
      String seen = MISREAD[pair];
      for (int at = lower.indexOf(seen); at >= 0; at = lower.indexOf(seen, at + 1)) {
        // A digit at the end is a number, as in word1.
        boolean numbered = at == lower.length() - 1 && Character.isDigit(lower.charAt(at));
        String printed =
            lower.substring(0, at) + MISREAD[pair + 1] + lower.substring(at + seen.length());
        if (!numbered && chances.isWord(printed, false)) {
          found.put(printed, maker.of(lower, printed, 1, true));
        }
      }
    }
  }

  /** A word that is listed with a hyphen keeps it, and is not offered with a space too. */
  private static void addAll(List<Reading> splits, Map<String, Reading> found) {
    for (Reading split : splits) {
      Reading hyphenated = found.get(split.text.replace(' ', '-'));
      if (hyphenated != null && hyphenated.words[0].ownRarity > 0 && !hyphenated.respaces()) {
        found.remove(split.text);
      } else {
        found.putIfAbsent(split.text, split);
      }
    }
  }

  /** Keeps those that are within reach of the best or of a rival, and may be offered. */
  private List<Reading> likeliest(List<Reading> found, double rival) {
    found.sort((a, b) -> Double.compare(b.roughly(0), a.roughly(0)));
    List<Reading> chosen = new ArrayList<>();
    double best = rival;
    for (Reading reading : found) {
      if (chosen.size() == MOST || reading.roughly(0) < best - WITHIN_REACH) {
        break;
      }
      if (!barred.covers(reading.text)) {
        chosen.add(reading);
        best = Math.max(best, reading.roughly(0));
      }
    }
    return chosen;
  }
}
