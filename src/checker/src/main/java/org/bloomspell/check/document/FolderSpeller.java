package org.bloomspell.check.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.Verdict;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.english.EnglishContext;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.spell.Suggestion;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.scan.UnknownWordFinder;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.suggest.Effort;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Prose;

/** Finds unknown words and their corrections with one folder's dictionaries. Thread-safe. */
public final class FolderSpeller {
  public static final int SHOWN_SUGGESTIONS = 5;

  private static final int CONTEXT = 64;
  private static final int REMEMBERED_VERDICTS = 30_000;

  private static final Verdict UNKNOWN = unknown(List.of());

  /** The dictionaries, finder and corrector for prose, or those for code. */
  private static final class Side {
    final DictionarySet dictionaries;
    final UnknownWordFinder finder;

    final Lazy<Corrector> corrector;

    /** Findings with the same suggestions share them. */
    final Map<List<String>, Verdict> verdicts = new ConcurrentHashMap<>();

    Side(DictionarySet dictionaries, boolean code) {
      this.dictionaries = dictionaries;
      this.finder = new UnknownWordFinder(dictionaries, code);
      this.corrector = new Lazy<>(() -> new Corrector(EnglishContext.addedTo(dictionaries)));
    }
  }

  /** Loads the software terms on first use. */
  private static final class Software {
    static final DictionarySet TERMS =
        DictionarySet.of(BundledDictionaries.load(BundledSources.SOFTWARE));
  }

  private final Side prose;
  private final DictionaryScripts scripts;
  private final Uncovered uncovered;

  private final Lazy<Side> code;
  private final Lazy<NaturalLanguages> languages;

  /** Makes one that notes the scripts and languages that it has no dictionary for. */
  public FolderSpeller(DictionarySet dictionaries, Uncovered uncovered) {
    this.prose = new Side(dictionaries, false);
    this.code = new Lazy<>(() -> new Side(dictionaries.with(Software.TERMS), true));
    this.languages = new Lazy<>(() -> new NaturalLanguages(dictionaries));
    this.scripts = new DictionaryScripts(dictionaries);
    this.uncovered = uncovered;
  }

  public DictionarySet dictionaries() {
    return prose.dictionaries;
  }

  /** Returns what ranks the corrections of prose. */
  public Corrector corrector() {
    return prose.corrector.get();
  }

  /** Returns what ranks the corrections of code. */
  public Corrector codeCorrector() {
    return side(true).corrector.get();
  }

  /** Returns its dictionaries and the software terms. */
  public DictionarySet codeDictionaries() {
    return side(true).dictionaries;
  }

  public NaturalLanguages languages() {
    return languages.get();
  }

  public FolderSpeller withWords(Collection<String> words) {
    return new FolderSpeller(dictionaries().withWords(words), uncovered);
  }

  private Side side(boolean inCode) {
    return inCode ? code.get() : prose;
  }

  /**
   * Returns the unknown words of a passage's prose, in order, with suggestions and joins if asked.
   */
  public List<Misspelling> unknownWords(
      Document document, Passage passage, Prose masked, boolean suggests, boolean joins) {
    char[] text = masked.characters();
    FindingMaker maker = new FindingMaker(document, passage);
    List<Misspelling> found = new ArrayList<>();
    for (int from = 0; from < text.length; from = masked.endOfStretch(from)) {
      boolean inCode = masked.code().get(from);
      Side side = side(inCode);

      WordFragments fragments = new WordFragments(side.dictionaries, text);
      MisplacedMarks marks = new MisplacedMarks(side.dictionaries, passage.characters());
      side.finder.find(
          text,
          from,
          masked.endOfStretch(from),
          (start, end) -> {
            String word = new String(text, start, end - start);
            if (isCovered(word) && !fragments.isFragment(word, start, end)) {
              boolean decoded =
                  text != passage.characters()
                      && !Arrays.equals(text, start, end, passage.characters(), start, end);
              String shown = decoded ? Letters.withoutInvisibles(word) : word;
              Verdict verdict = UNKNOWN;
              if (suggests) {
                Cancelled.ifInterrupted();
                List<String> words =
                    suggest(shown, inCode, passage.characters(), start, end, SHOWN_SUGGESTIONS);
                if (side.verdicts.size() > REMEMBERED_VERDICTS) {
                  side.verdicts.clear();
                }
                verdict = side.verdicts.computeIfAbsent(words, FolderSpeller::unknown);
              }
              int join = decoded || inCode || !joins ? 0 : marks.join(start, end);
              int last = decoded || inCode ? end : marks.end(start, end);
              found.add(
                  maker.at(
                      start,
                      last,
                      last == end ? shown : shown + text[end],
                      FindingMaker.roleAt(masked, start),
                      join == 0 ? verdict : verdict.joining(join)));
            }
          });
    }
    noteLanguage(found);
    noteCoverage(text, document.coverage());
    return found;
  }

  private static Verdict unknown(List<String> suggestions) {
    return new Verdict(Misspelling.Kind.UNKNOWN_WORD, 0, suggestions);
  }

  private void noteCoverage(char[] text, Coverage coverage) {
    for (char c : text) {
      if (Character.isLetter(c)) {
        boolean covered = covers(c);
        coverage.note(covered);
        if (covered) {
          return;
        }
      }
    }
  }

  /** Returns whether a letter is in a script that some dictionary has. */
  public boolean covers(int letter) {
    return scripts.covers(scriptOf(letter));
  }

  private static Character.UnicodeScript scriptOf(int letter) {
    return letter < 0x80 ? Character.UnicodeScript.LATIN : Character.UnicodeScript.of(letter);
  }

  private void noteLanguage(List<Misspelling> unknown) {
    Set<String> words = new HashSet<>();
    for (Misspelling found : unknown) {
      if (found.length() <= NaturalLanguages.LONGEST
          && !found.isInCode()
          && NaturalLanguages.isFunctionWord(found.word())) {
        words.add(found.word());
      }
    }
    String language = words.size() < NaturalLanguages.ENOUGH ? null : languages().recognise(words);
    if (language != null) {
      uncovered.languages.add(language);
    }
  }

  /** A word that mixes scripts is a mistake in any of them, so one covered letter is enough. */
  private boolean isCovered(String word) {
    Character.UnicodeScript script = null;
    for (int at = 0; at < word.length(); at += Character.charCount(word.codePointAt(at))) {
      int c = word.codePointAt(at);
      if (Character.isLetter(c)) {
        script = scriptOf(c);
        if (scripts.covers(script)) {
          return true;
        }
      }
    }
    if (script != null && script != Character.UnicodeScript.COMMON) {
      uncovered.scripts.add(script);
    }
    return false;
  }

  /** Returns the corrections of a finding in a whole text. */
  public List<String> suggest(Misspelling found, String text) {
    int from = Math.min(text.length(), Math.max(0, found.start() - CONTEXT));
    char[] near =
        text.substring(from, Math.min(text.length(), found.end() + CONTEXT)).toCharArray();
    return suggest(
        found.word(),
        found.isInCode(),
        near,
        found.start() - from,
        found.end() - from,
        SHOWN_SUGGESTIONS);
  }

  /** Returns corrections, ranked by the words on each side too. */
  public List<String> suggest(
      String word, boolean inCode, char[] text, int start, int end, int limit) {
    List<String> words = new ArrayList<>(limit);
    Effort effort = SearchEffort.of(word, inCode, text, start, end, dictionaries());
    for (Suggestion each :
        side(inCode).corrector.get().suggest(word, text, start, end, effort, limit)) {
      words.add(each.word());
    }
    return List.copyOf(words);
  }
}
