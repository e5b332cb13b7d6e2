package org.bloomspell.wordlist.hunspell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.lexicon.Affix;
import org.bloomspell.lexicon.FormRoles;
import org.bloomspell.lexicon.Mark;
import org.bloomspell.lexicon.Part;
import org.bloomspell.lexicon.Stem;
import org.jspecify.annotations.Nullable;

/** A .dic file and its .aff file, expanded on all cores and passed on in the order of the stems. */
public final class HunspellDictionary {

  private static final int MAX_AFFIX_BYTES = 64 << 20;
  private static final long MAX_FORMS = 40_000_000;
  private static final int BATCH = 256;

  private static final long MAX_TRIES = 10_000_000_000L;

  /** About this many stems are expanded first, to estimate the size of the whole dictionary. */
  private static final int SAMPLE = 2000;

  /** The sample's estimate may be wrong by this factor. */
  private static final int DOUBT = 4;

  /** Takes what a dictionary holds. */
  public interface Sink {
    /** Takes a whole word. One of weight 0 is never to be suggested. */
    void word(String word, int weight) throws IOException;

    void part(String key);

    void progress(long done, long total);
  }

  private final AffixFile file;
  private final Derivations derivations;
  private final FormRoles roles;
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
    roles = new FormRoles(file.allRules());
    derivations = new Derivations(file, roles, eliding);
    Set<String> allowed = new HashSet<>();
    file.notation
        .asDeclared(dic.readAllBytes(), chosen)
        .replaceFirst("^\\s*\\d+([ \t][^\r\n]*)?(?![^\r\n])", "")
        .lines()
        .map(line -> parse(line, file))
        .filter(Objects::nonNull)
        .forEach(stems::add);
    stems.stream()
        .filter(stem -> roles.has(stem.flags(), Mark.FORBIDDENWORD))
        .forEach(stem -> forbidden.add(stem.word()));
    // Among homonyms, the first says whether the word is forbidden.
    for (Stem stem : stems) {
      if (forbidden.contains(stem.word())
          && allowed.add(stem.word())
          && !roles.has(stem.flags(), Mark.FORBIDDENWORD)) {
        forbidden.remove(stem.word());
      }
    }
  }

  private static BadInputException tooMany(String reason) {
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
    List<Object> all = new ArrayList<>(notices);
    if (!file.dropped.isEmpty()) {
      all.add(
          "its .aff file uses "
              + String.join(", ", file.dropped)
              + ", which Bloomspell does not apply");
    }
    return all;
  }

  /** Emits every word and part, and returns the lines that say how the parts join. */
  public List<String> expand(Sink sink) throws IOException {
    if (file.syllables != null) {
      file.dropped.add("COMPOUNDSYLLABLE");
    }
    try {
      estimate(DOUBT * MAX_FORMS);
      expandAll(sink);
    } catch (Expansion.TooLarge e) {
      throw tooMany(String.valueOf(e.getMessage()));
    }
    List<String> rules = new ArrayList<>(file.kept);
    elisions.forEach((name, words) -> rules.add("ELISION " + name + " " + String.join(" ", words)));
    return rules;
  }

  /** Returns whether it can certainly be expanded, to at most about {@code mostForms} forms. */
  public boolean expandsWithin(long mostForms) {
    try {
      long forms = estimate(Math.min(mostForms, DOUBT * MAX_FORMS));
      if (forms > MAX_FORMS / DOUBT) {
        AtomicLong counted = new AtomicLong();
        stems.parallelStream()
            .forEach(
                stem ->
                    refuseIfPast(
                        counted.addAndGet(new Expansion(roles, derivations, List.of(stem)).size()),
                        MAX_FORMS));
      }
      return true;
    } catch (Expansion.TooLarge e) {
      return false;
    }
  }

  /** Returns it as it is written. */
  public StemList unexpanded() {
    List<String> rules =
        Stream.concat(file.allRules().stream(), Stream.ofNullable(file.syllables)).toList();
    return new StemList(rules, inOrder(file.prefixes), inOrder(file.suffixes), stems);
  }

  private static List<Affix> inOrder(Map<Character, List<Affix>> byFlag) {
    return new TreeMap<>(byFlag).values().stream().flatMap(List::stream).toList();
  }

  private long estimate(long limit) {
    int step = stems.size() / SAMPLE + 1;
    long forms = 0;
    long tries = 0;
    for (int i = step / 2; i < stems.size(); i += step) {
      Expansion one = new Expansion(roles, derivations, List.of(stems.get(i)));
      forms += (long) step * one.size();
      tries += step * one.tries;
      refuseIfPast(forms, limit);
      if (tries > MAX_TRIES / MAX_FORMS * Math.min(limit, MAX_FORMS)) {
        throw new Expansion.TooLarge("its rules take too many steps");
      }
    }
    return forms;
  }

  private static void refuseIfPast(long forms, long limit) {
    if (forms > limit) {
      throw new Expansion.TooLarge("its rules make over " + MAX_FORMS / 1_000_000 + " million");
    }
  }

  private void expandAll(Sink sink) throws IOException {
    Set<String> keepingCase = new TreeSet<>();
    for (Stem stem : stems) {
      // This holds even where another stem makes the same form.
      if (roles.has(stem.flags(), Mark.COMPOUNDFORBIDFLAG)) {
        barredParts.add(Part.BEGIN.key(stem.word()));
        barredParts.add(Part.MIDDLE.key(stem.word()));
      }
      if (roles.has(stem.flags(), Mark.KEEPCASE)) {
        new Expansion(roles, derivations, List.of(stem))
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
        ahead.add(ForkJoinTask.adapt(() -> new Expansion(roles, derivations, batch)).fork());
        next += batch.size();
      }
      Expansion done = ahead.remove().join();
      forms += done.size();
      refuseIfPast(forms, MAX_FORMS);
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

  /** Returns null for a blank line or a comment. */
  private static @Nullable Stem parse(String line, AffixFile affixes) {
    String entry = line.substring(0, endOfEntry(line)).trim();
    if (entry.isEmpty() || entry.startsWith("#") || entry.startsWith("/")) {
      return null;
    }
    int slash = entry.indexOf('/');
    while (slash > 0 && entry.charAt(slash - 1) == '\\') {
      slash = entry.indexOf('/', slash + 1);
    }
    String word = affixes.word((slash < 0 ? entry : entry.substring(0, slash)).replace("\\/", "/"));
    String flags = slash < 0 ? "" : entry.substring(slash + 1).split(" ", 2)[0];
    return word.isEmpty() ? null : new Stem(word, affixes.notation.flagsOrAlias(flags));
  }

  /** Notes on a word's grammar follow a tab, or begin as " po:" does. */
  private static int endOfEntry(String line) {
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) == '\t' || (line.charAt(at) == ' ' && line.startsWith(":", at + 3))) {
        return at;
      }
    }
    return line.length();
  }
}
