package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.spell.Alternative;
import org.bloomspell.spell.Change;
import org.jspecify.annotations.Nullable;

/** Finds the likeliest whole texts, taking the changes to different words as independent. */
final class Alternatives {
  /** A change with a smaller probability is no alternative. */
  private static final double LEAST_CHANCE = 0.001;

  /** Some changes, the last first, and their probability together with the words left as typed. */
  private record Draft(@Nullable Draft earlier, @Nullable Change last, double logChance) {
    int end() {
      return last == null ? 0 : last.end();
    }
  }

  private Alternatives() {}

  static List<Alternative> of(String text, List<Options> words, int limit) {
    List<Draft> drafts = List.of(new Draft(null, null, 0));
    for (Options word : words) {
      double[] chances = word.choice().chances();
      int start = word.offset() + word.line().tokens.get(word.choice().token()).start();
      List<Draft> next = new ArrayList<>();
      for (int i = 0; i < chances.length; i++) {
        Change change = i == 0 || chances[i] < LEAST_CHANCE ? null : word.change(i);
        for (Draft draft : drafts) {
          if (draft.end() > start) {
            // A join has taken this word.
            if (i == 0) {
              next.add(draft);
            }
          } else if (change != null) {
            next.add(new Draft(draft, change, draft.logChance() + Math.log(chances[i])));
          } else if (i == 0) {
            next.add(
                new Draft(draft.earlier(), draft.last(), draft.logChance() + Math.log(chances[0])));
          }
        }
      }
      next.sort((a, b) -> Double.compare(b.logChance(), a.logChance()));
      drafts = next.subList(0, Math.min(next.size(), Math.max(limit, 1)));
    }
    Map<String, Alternative> found = new LinkedHashMap<>();
    for (Draft draft : drafts.subList(0, Math.max(0, Math.min(limit, drafts.size())))) {
      List<Change> changes = new ArrayList<>();
      for (Draft each = draft; each != null && each.last() != null; each = each.earlier()) {
        changes.add(each.last());
      }
      Collections.reverse(changes);
      String changed = Options.applied(text, changes);
      found.putIfAbsent(
          changed,
          new Alternative(changed, Math.round(10_000 * Math.exp(draft.logChance())) / 10_000.0));
    }
    return List.copyOf(found.values());
  }
}
