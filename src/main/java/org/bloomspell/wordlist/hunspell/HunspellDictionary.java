package org.bloomspell.wordlist.hunspell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinTask;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.lexicon.Part;
import org.jspecify.annotations.Nullable;

/** A .dic file and its .aff file, expanded on all cores and passed on in the order of the stems. */
public final class HunspellDictionary {

  private static final int MAX_AFFIX_BYTES = 64 << 20;
  private static final long MAX_FORMS = 40_000_000;
  private static final int BATCH = 256;

  /** One stem in so many is tried beforehand, to refuse an endless language early. */
  private static final int SAMPLING = 97;

  /** Takes what a dictionary holds. */
  public interface Sink {
    /** Takes a whole word. One of weight 0 is never to be suggested. */
    void word(String word, int weight) throws IOException;

    void part(String key);

    void progress(long done, long total);
  }

  private final AffixFile file;
  private final Derivations derivations;
  private final List<Stem> stems = new ArrayList<>();
  private final List<Object> notices = new ArrayList<>();
  private final Set<String> forbidden = new HashSet<>();
  private final Set<String> barredParts = new HashSet<>();
  private final SortedMap<String, List<String>> elisions = new TreeMap<>();

  /**
   * Reads both files.
   *
   * @param eliding whether elided words, such as l', become parts in place of being multiplied out
   */
  public HunspellDictionary(
      InputStream dic, InputStream aff, @Nullable Charset chosen, boolean eliding)
      throws IOException {
    byte[] rules = aff.readNBytes(MAX_AFFIX_BYTES + 1);
    if (rules.length > MAX_AFFIX_BYTES) {
      throw new BadInputException(
          "its .aff file is over the limit of "
              + (MAX_AFFIX_BYTES >> 20)
              + " MiB; check that it is one");
    }
    file = new AffixFile(rules);
    derivations = new Derivations(file, eliding);
    Set<String> allowed = new HashSet<>();
    file.notation
        .asDeclared(dic.readAllBytes(), chosen, notices::add)
        .replaceFirst("^\\s*\\d+([ \t][^\r\n]*)?(?![^\r\n])", "")
        .lines()
        .map(line -> Stem.parse(line, file))
        .filter(Objects::nonNull)
        .forEach(stems::add);
    stems.stream()
        .filter(stem -> file.has(stem.flags(), Mark.FORBIDDENWORD))
        .forEach(stem -> forbidden.add(stem.word()));
    // Among homonyms, the first says whether the word is forbidden.
    for (Stem stem : stems) {
      if (forbidden.contains(stem.word())
          && allowed.add(stem.word())
          && !file.has(stem.flags(), Mark.FORBIDDENWORD)) {
        forbidden.remove(stem.word());
      }
    }
    if (!file.dropped.isEmpty()) {
      notices.add(
          "its .aff file uses "
              + String.join(", ", file.dropped)
              + ", which Bloomspell does not apply");
    }
  }

  static BadInputException tooMany(String reason) {
    return new BadInputException(
        Message.of(
            "too many forms for a filter: "
                + reason
                + "; build one from a word list, or from the words of a corpus",
            Message.offer("", " with ", Setting.FROM_TEXT.on())));
  }

  public String encoding() {
    return file.notation.encoding();
  }

  /** Returns each notice as a text or a {@link Message}. */
  public List<Object> notices() {
    return notices;
  }

  /** Emits every word and part, and returns the lines that say how the parts join. */
  public List<String> expand(Sink sink) throws IOException {
    try {
      refuseIfEndless();
      expandAll(sink);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    List<String> rules = new ArrayList<>(file.kept);
    elisions.forEach((name, words) -> rules.add("ELISION " + name + " " + String.join(" ", words)));
    return rules;
  }

  private void refuseIfEndless() throws BadInputException {
    long forms = 0;
    for (int i = SAMPLING - 1; i < stems.size(); i += SAMPLING) {
      forms += (long) SAMPLING * new Expansion(file, derivations, List.of(stems.get(i))).size();
      refuseIfPast(forms / 2);
    }
  }

  private static void refuseIfPast(long forms) throws BadInputException {
    if (forms > MAX_FORMS) {
      throw tooMany("its rules make over " + MAX_FORMS / 1_000_000 + " million");
    }
  }

  private void expandAll(Sink sink) throws IOException {
    Set<String> keepingCase = new TreeSet<>();
    for (Stem stem : stems) {
      // This holds even where another stem makes the same form.
      if (file.has(stem.flags(), Mark.COMPOUNDFORBIDFLAG)) {
        barredParts.add(Part.BEGIN.key(stem.word()));
        barredParts.add(Part.MIDDLE.key(stem.word()));
      }
      if (file.has(stem.flags(), Mark.KEEPCASE)) {
        new Expansion(file, derivations, List.of(stem))
            .words.forEach(word -> keepingCase.add(word.text()));
      }
    }
    Set<String> onlyKeepingCase = new HashSet<>(keepingCase);
    Deque<ForkJoinTask<Expansion>> ahead = new ArrayDeque<>();
    long forms = 0;
    int next = 0;
    while (next < stems.size() || !ahead.isEmpty()) {
      while (next < stems.size() && ahead.size() < 2 * Runtime.getRuntime().availableProcessors()) {
        List<Stem> batch = stems.subList(next, Math.min(stems.size(), next + BATCH));
        ahead.add(ForkJoinTask.adapt(() -> new Expansion(file, derivations, batch)).fork());
        next += batch.size();
      }
      Expansion done = ahead.remove().join();
      forms += done.size();
      refuseIfPast(forms);
      pass(done, onlyKeepingCase, sink);
      sink.progress(next, stems.size());
    }
    keepingCase.stream()
        .filter(onlyKeepingCase::contains)
        .forEach(word -> sink.part(Part.KEEPS_CASE.key(word)));
  }

  private void pass(Expansion done, Set<String> onlyKeepingCase, Sink sink) throws IOException {
    for (Expansion.Word word : done.words) {
      if (forbidden.isEmpty() || !forbidden.contains(word.text())) {
        sink.word(word.text(), word.weight());
      }
      if (!word.keepsCase() && !onlyKeepingCase.isEmpty()) {
        onlyKeepingCase.remove(word.text());
      }
    }
    if (!barredParts.isEmpty()) {
      done.parts.removeIf(barredParts::contains);
    }
    done.parts.forEach(sink::part);
    done.elisionClasses.forEach(
        (numbers, name) -> elisions.computeIfAbsent(name, key -> derivations.elisions(numbers)));
  }
}
