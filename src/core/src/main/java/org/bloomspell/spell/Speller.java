package org.bloomspell.spell;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bloomspell.advice.Wording;
import org.bloomspell.failure.LibraryCall;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.scan.RunningTextRules;
import org.bloomspell.spell.scan.UnknownWordFinder;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.spell.store.WordSources;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.Place;

/**
 * Knows words, suggests corrections and checks text. Immutable, and safe to share between threads.
 *
 * <p>Whether a word is known is always a filter's answer, so an unknown word passes at the filter's
 * false-positive rate, or up to three times that if it has capitals, hyphens or a possessive.
 */
public final class Speller {

  /** The number of corrections that {@link #suggest(String)} gives at most. */
  public static final int DEFAULT_SUGGESTIONS = 10;

  /** The confidence from which {@link #correct(String)} makes a change. */
  public static final double DEFAULT_CONFIDENCE = Corrector.DEFAULT_CONFIDENCE;

  private final DictionarySet dictionarySet;
  private final Lazy<Corrector> corrector;

  Speller(DictionarySet dictionarySet) {

    this.dictionarySet = dictionarySet;
    this.corrector = new Lazy<>(() -> new Corrector(dictionarySet));
  }

  /**
   * Returns a dictionary that ships in the jar: {@code en_US}, {@code en_GB} or {@code software}.
   *
   * @throws IllegalArgumentException for any other name
   * @throws IllegalStateException without {@code bloomspell-english}
   */
  public static Speller bundled(String name) {
    return of(BundledSources.load(name));
  }

  /**
   * Returns any dictionary that the commands can name: a bundled one, an installed Hunspell
   * language such as {@code de_DE}, or the path of a {@code .bloom} or {@code .dic} file. A
   * language's first use takes some seconds, and builds a filter into the user's cache.
   *
   * @throws IOException if there is no such dictionary, or it cannot be read
   * @throws IllegalStateException without {@code bloomspell-builder}
   */
  public static Speller named(String name) throws IOException {
    if (BundledSources.NAMES.contains(name)) {
      return bundled(name);
    }
    WordSources sources = WordSources.neededFor("named dictionaries");
    return of(LibraryCall.run(Message.LIBRARY_WORDING, () -> sources.named(name)));
  }

  /**
   * Loads a dictionary's file. It is read once, so replacing it afterwards changes nothing here.
   *
   * @throws FilterFormatException if any of it is damaged, cut short or too new
   */
  public static Speller load(Path file) throws IOException {
    return of(DictionaryReader.load(file));
  }

  /**
   * Does the same with a resource, which is found as by {@link Class#getResourceAsStream}. In a
   * named module, keep the file outside any package, or open its package to {@code org.bloomspell}.
   */
  public static Speller loadResource(Class<?> owner, String name) throws IOException {
    return of(DictionaryReader.loadResource(owner, name));
  }

  /**
   * Returns a speller for a dictionary, such as one that a {@link DictionaryBuilder} has just made.
   */
  public static Speller of(Dictionary dictionary) {
    return new Speller(DictionarySet.of(StoredDictionary.of(dictionary)));
  }

  /**
   * Returns a speller for a filter, under the word rules that it records. A filter has no word
   * graph to suggest from.
   */
  public static Speller of(Filter filter) {
    return of(StoredDictionary.of(filter));
  }

  /** Returns its dictionaries. The first sets the language. */
  public List<Dictionary> dictionaries() {
    return List.copyOf(dictionarySet.dictionaries());
  }

  /** Returns the words that it was given by {@link #withWords}. */
  public List<String> ownWords() {
    return dictionarySet.ownWords();
  }

  /** Returns a speller that knows this one's words and the other's. */
  public Speller and(Speller other) {
    return new Speller(dictionarySet.with(other.dictionarySet));
  }

  /** Returns a speller that also knows and suggests some words, which are held exactly. */
  public Speller withWords(Collection<String> words) {
    return new Speller(dictionarySet.withWords(words));
  }

  /** Returns whether one word is known, in this case or in one that it was capitalised from. */
  public boolean isKnown(String word) {
    return dictionarySet.isKnown(word);
  }

  /** Returns whether a word passes in running text, as "well-known" does by its parts. */
  public boolean passesInText(String word) {
    return new RunningTextRules(dictionarySet).passes(word);
  }

  /**
   * Returns up to ten corrections, the most likely first, in the word's own capitals. Without a
   * word graph there are none, unless the false-positive rate is under 0.001.
   */
  public List<String> suggest(String word) {
    return suggest(word, DEFAULT_SUGGESTIONS).stream().map(Suggestion::word).toList();
  }

  /** Returns up to {@code limit} corrections in the same order, each with its probability. */
  public List<Suggestion> suggest(String word, int limit) {
    return List.copyOf(corrector.get().suggest(word, limit));
  }

  /**
   * Returns a text as it was most likely meant. It corrects misspellings, wrong real words, lost
   * and stray spaces, and lost accents, each where that is likelier than what was typed and has a
   * confidence of 0.35 or more. Everything else stays as it is. Each line is corrected by itself.
   */
  public Correction correct(String text) {
    return correct(text, Corrector.DEFAULT_CONFIDENCE);
  }

  /**
   * Does the same, with only the changes that are this sure.
   *
   * @throws IllegalArgumentException unless the confidence is from 0 to 1
   */
  public Correction correct(String text, double minConfidence) {
    return corrector.get().correct(text, minConfidence);
  }

  /**
   * Returns up to {@code limit} ways in which a text may have been meant, the likeliest first. The
   * text as it was typed may be one of them. Try each against your index until one finds something.
   */
  public List<Alternative> corrections(String text, int limit) {
    return corrector.get().corrections(text, limit);
  }

  /**
   * Returns up to {@code limit} words that the last word of a text may become, the likeliest first.
   * It goes by the words before, and allows a typo. After a space, it returns the likeliest next
   * words.
   */
  public List<String> complete(String text, int limit) {
    return completeWord(text, limit).stream().map(Alternative::text).toList();
  }

  /** Returns the same words, each with its probability. */
  public List<Alternative> completeWord(String text, int limit) {
    return corrector.get().complete(text, limit, false);
  }

  /**
   * Returns up to {@code limit} whole lines for a drop-down list, the likeliest first. Earlier
   * typos are mended, the last word is finished, and further words follow where people usually go
   * on.
   */
  public List<Alternative> completeLine(String text, int limit) {
    return corrector.get().complete(text, limit, true);
  }

  /**
   * Returns the unknown words of plain text, in order. Addresses, numbers and data are skipped. It
   * knows nothing of markup, projects or typos, and suggests nothing; for those, use a {@code
   * Checker}.
   */
  public List<Finding> check(CharSequence text) {
    List<Finding> findings = new ArrayList<>();
    try {
      check(new StringReader(text.toString()), findings::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(findings);
  }

  /** Checks plain text of any length in bounded memory, and leaves the reader open. */
  public void check(Reader text, Consumer<? super Finding> findings) throws IOException {
    Passages passages = new Passages(text, false);
    UnknownWordFinder finder = new UnknownWordFinder(dictionarySet, false);
    for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
      char[] prose = passage.plain().characters();
      long offset = passage.offset();
      Passage.Cursor place = passage.cursor();
      finder.find(
          prose,
          0,
          prose.length,
          (start, end) -> {
            Place at = place.moveTo(start);
            findings.accept(
                new Finding(
                    new String(prose, start, end - start), offset + start, at.line(), at.column()));
          });
    }
  }

  /**
   * Returns messages for people about anything that makes it work less well: a filter that holds
   * far more words than it was sized for, or a dictionary that has no word graph.
   */
  public List<String> warnings() {
    return Stream.concat(
            dictionarySet.rateWarnings().stream(),
            suggestionWarnings(Message.LIBRARY_WORDING).stream())
        .toList();
  }

  /** Returns a message for each dictionary that has no word graph, with advice in your wording. */
  public List<String> suggestionWarnings(Wording wording) {
    return dictionarySet.suggestionWarnings().stream().map(each -> each.worded(wording)).toList();
  }
}
