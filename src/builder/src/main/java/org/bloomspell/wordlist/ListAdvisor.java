package org.bloomspell.wordlist;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.store.ListTarget;

/**
 * Tries settings on the start of a list, so that an error recommends only those that give words.
 */
final class ListAdvisor {
  private static final int MAX_STEPS = 5;
  private static final int MAX_TRIALS = 100;
  private static final int MAX_SHOWN = 8;

  /** An object with fewer members, each of which holds words, has groups for its keys. */
  private static final int MAX_GROUPS = 40;

  /** An entry of more words than this is a definition or a sentence. */
  private static final int LONGEST_PHRASE = 3;

  /**
   * Settings that follow one another, and the words that they give; none if those lie further on.
   */
  private record Trial(List<Advice> settings, List<String> words) {
    boolean has(Setting setting) {
      return settings.stream().anyMatch(advice -> advice.setting() == setting);
    }

    boolean mostly(Predicate<String> test) {
      return 2 * words.stream().filter(test).count() > words.size();
    }

    /** Definitions, and labels such as "noun", are recommended only if nothing else is. */
    boolean isLikely() {
      return has(Setting.FORMAT)
          || (!mostly(word -> word.split(" ", -1).length > LONGEST_PHRASE)
              && 2 * Set.copyOf(words).size() >= words.size());
    }

    Message describe() {
      return Message.of(
          Message.joining(" ", settings),
          words.isEmpty() ? "" : " for words such as " + Entries.quote(words.get(0)));
    }
  }

  private final ListSource source;
  private final Sample sample;
  private final ListOptions options;
  private final ListTarget target;
  private final Set<List<Advice>> tried = new HashSet<>();
  private final List<Trial> trials = new ArrayList<>();

  private ListAdvisor(ListSource source, Sample sample, ListOptions options, ListTarget target) {
    this.source = source;
    this.sample = sample;
    this.options = options;
    this.target = target;
  }

  /** Returns the error to report. */
  static BadInputException explain(
      UnclearListException unclear,
      ListSource source,
      Sample sample,
      ListOptions options,
      ListTarget target)
      throws IOException {
    ListAdvisor advisor = new ListAdvisor(source, sample, options, target);
    advisor.follow(unclear, List.of(), 1);
    List<Message> choices = advisor.best().stream().map(Trial::describe).toList();
    return new BadInputException(
        Message.of(
            String.valueOf(unclear.getMessage()),
            "; ",
            choices.isEmpty()
                ? unclear.otherwise()
                : Message.of("use ", Message.joining(", or ", choices))));
  }

  private void follow(UnclearListException unclear, List<Advice> before, int step)
      throws IOException {
    for (Advice next : unclear.candidates()) {
      List<Advice> settings = new ArrayList<>(before);
      settings.removeIf(advice -> advice.setting() == next.setting());
      settings.add(next);
      if (tried.size() < MAX_TRIALS && tried.add(settings)) {
        attempt(settings, step);
      }
    }
  }

  private void attempt(List<Advice> settings, int step) throws IOException {
    ListOptions changed = options;
    for (Advice advice : settings) {
      changed = changed.with(advice);
    }
    List<String> words = new ArrayList<>();
    Entries entries =
        new Entries(
            new ListTarget(
                (word, count) -> words.add(word), target.rules(), target.phrases(), null));
    try {
      String text =
          sample.complete(FormatSniffer.detect(source, sample, changed, entries.isVerbatim()));
      DecodedList.read(source, new StringReader(text), sample, changed, entries);
      if (entries.areWords() || changed.format() == ListFormat.LINES) {
        trials.add(new Trial(settings, words));
      }
    } catch (UnclearListException again) {
      if (again.candidates().contains(JsonList.WHOLE_DOCUMENT)) {
        // The pointer came from the file, so it leads to something beyond the sample.
        if (sample.isPartial() && step == 1 && options.pointer() == null) {
          trials.add(new Trial(settings, List.of()));
        }
      } else if (step < MAX_STEPS) {
        follow(again, settings, step + 1);
      }
    } catch (BadInputException expected) {
      // These settings do not give the words.
    }
  }

  private List<Trial> best() {
    List<Trial> likely = trials.stream().filter(Trial::isLikely).toList();
    return (likely.isEmpty() ? trials : likely)
        .stream().filter(trial -> !namesGroups(trial)).limit(MAX_SHOWN).toList();
  }

  private boolean namesGroups(Trial trial) {
    return trial.has(Setting.KEYS)
        && trial.words().size() < MAX_GROUPS
        && trials.stream()
            .anyMatch(
                other ->
                    !other.equals(trial)
                        && other.isLikely()
                        && (other.words().isEmpty()
                            || (other.words().size() >= trial.words().size()
                                && pointsInside(other, trial)
                                && other.mostly(word -> !word.contains(" ")))));
  }

  private static boolean pointsInside(Trial inner, Trial outer) {
    return pointerLength(inner) > pointerLength(outer);
  }

  private static int pointerLength(Trial trial) {
    return trial.settings().stream()
        .filter(advice -> advice.setting() == Setting.POINTER)
        .mapToInt(advice -> advice.value().length())
        .sum();
  }
}
