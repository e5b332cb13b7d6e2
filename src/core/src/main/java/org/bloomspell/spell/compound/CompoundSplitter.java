package org.bloomspell.spell.compound;

import java.util.Arrays;
import java.util.List;
import org.bloomspell.lexicon.Part;
import org.bloomspell.lexicon.Roles;
import org.jspecify.annotations.Nullable;

/** One attempt to cut a word into parts that may stand together. */
final class CompoundSplitter {
  /** The directive that says that some forms are tagged with their places in a compound. */
  static final String DECLARED = "COMPOUNDS";

  /** Bounds the work on a word, and with it the chance that a false positive lets it pass. */
  private static final int MAX_LOOKUPS = 2000;

  private static final int SHORTEST_PLAIN = 4;

  private final Roles roles;
  private final PartRules rules;
  private final String text;
  private final boolean suggesting;
  private int shortest;
  private int mostParts;
  private boolean lowered;
  private boolean capital;
  private int lookupsLeft = MAX_LOOKUPS;

  CompoundSplitter(Roles roles, PartRules rules, String text, boolean suggesting) {
    this.roles = roles;
    this.rules = rules;
    this.text = text;
    this.shortest = rules.shortestPart;
    this.mostParts = rules.mostParts;
    this.suggesting = suggesting;
  }

  /** Makes it find only the usual kind of compound: two words, neither of them short. */
  CompoundSplitter onlyPlain() {
    shortest = Math.max(shortest, SHORTEST_PLAIN);
    mostParts = Math.min(mostParts, 2);
    return this;
  }

  /** Returns whether the word is a compound, given whether it was written with more capitals. */
  boolean isAllowed(boolean lowered) {
    this.lowered = lowered;
    capital = lowered || (!text.isEmpty() && Character.isUpperCase(text.charAt(0)));
    if (rules.declares(DECLARED) && continues(0, "", 0) != null) {
      return true;
    }
    if (rules.sequences.isEmpty()) {
      return false;
    }
    long[] steps = new long[rules.sequences.size()];
    Arrays.setAll(steps, rule -> reachable(rules.sequences.get(rule), 0));
    return follows(0, steps);
  }

  private boolean has(Part role, String form) {
    return lookupsLeft-- > 0 && roles.has(role, form);
  }

  private boolean has(Part role, String name, String form) {
    return lookupsLeft-- > 0 && roles.has(role, name, form);
  }

  private boolean is(Part place, String part) {
    return has(place, part) && !(suggesting && has(Part.NOT_SUGGESTED, part));
  }

  /**
   * Returns the first part of the text from an index, if that is two parts or more, or else null.
   */
  private @Nullable String continues(int start, String before, int words) {
    if (words + 2 > mostParts && !hasFewSyllables(start, 0)) {
      return null;
    }
    for (int end = start + shortest; end <= text.length() - shortest && lookupsLeft > 0; end++) {
      String part = text.substring(start, end);
      if (!roles.mayLead(part)
          || !is(start == 0 ? Part.BEGIN : Part.MIDDLE, part)
          || (start == 0 && lowered && has(Part.BEGIN_KEEPS_CASE, part))
          || (start > 0 && clashes(before, start, part))) {
        continue;
      }
      boolean shares =
          rules.declares("SIMPLIFIEDTRIPLE")
              && part.length() > 2
              && text.charAt(end - 1) == text.charAt(end - 2);
      int counted = words + weight(part);
      if ((mayMeet(end) && goesOn(start, part, end, counted))
          || (shares && goesOn(start, part, end - 1, counted))) {
        return isMistakeFor(text.substring(start)) || has(Part.FORBIDDEN, text.substring(start))
            ? null
            : part;
      }
    }
    return null;
  }

  private boolean goesOn(int start, String part, int next, int words) {
    String rest = text.substring(next);
    if ((is(Part.END, rest) || (capital && is(Part.CAPITAL_END, rest)))
        && !clashes(part, next, rest)
        && !(rules.declares("CHECKCOMPOUNDDUP") && rest.equals(part))
        && (words + weight(rest) <= mostParts || endsInFewSyllables(next))) {
      return true;
    }
    String second = continues(next, part, words);
    if (second == null || !rules.declares("CHECKCOMPOUNDREP")) {
      return second != null;
    }
    // A longer compound is also refused if it starts with a mistake, up to its second stem.
    for (int stem = second.length(); stem > 0; stem--) {
      if (has(Part.STEM, Integer.toString(stem), second)) {
        return !isMistakeFor(text.substring(start, next + stem));
      }
    }
    return true;
  }

  /** Returns how many words a part counts as. */
  private int weight(String part) {
    return rules.syllables == null || has(Part.SINGLE, part) ? 1 : 2;
  }

  private boolean hasFewSyllables(int end, int more) {
    return rules.syllables != null
        && rules.syllables.in(text.substring(0, end)) + more <= rules.syllables.most();
  }

  private boolean endsInFewSyllables(int start) {
    for (int count = 0; hasFewSyllables(start, count) && lookupsLeft > 0; count++) {
      if (has(Part.SYLLABLES, Integer.toString(count), text.substring(start))) {
        return true;
      }
    }
    return false;
  }

  private boolean mayMeet(int at) {
    char left = text.charAt(at - 1);
    char right = text.charAt(at);
    if (left == right
        && rules.declares("CHECKCOMPOUNDTRIPLE")
        && ((at > 1 && text.charAt(at - 2) == left)
            || (at + 1 < text.length() && text.charAt(at + 1) == left))) {
      return false;
    }
    return !((Character.isUpperCase(left) || Character.isUpperCase(right))
        && left != '-'
        && right != '-'
        && rules.declares("CHECKCOMPOUNDCASE"));
  }

  private boolean clashes(String left, int at, String right) {
    for (PartRules.Clash clash : rules.clashes) {
      if (text.startsWith(clash.end(), at - clash.end().length())
          && text.startsWith(clash.begin(), at)
          && (clash.leftFlag().isEmpty() || has(Part.PATTERN, clash.leftFlag(), left))
          && (clash.rightFlag().isEmpty() || has(Part.PATTERN, clash.rightFlag(), right))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a compound is more likely a typing error for something listed. */
  private boolean isMistakeFor(String compound) {
    for (PartRules.Change change :
        rules.declares("CHECKCOMPOUNDREP") ? rules.confusions : List.<PartRules.Change>of()) {
      for (int at = compound.indexOf(change.from());
          at >= 0 && !change.atStart() && !change.atEnd();
          at = compound.indexOf(change.from(), at + 1)) {
        if (roles.has(
            Part.WHOLE,
            compound.substring(0, at)
                + change.to()
                + compound.substring(at + change.from().length()))) {
          return true;
        }
      }
    }
    for (int at = 1; at < compound.length(); at++) {
      if (has(Part.FORBIDDEN, compound.substring(0, at) + ' ' + compound.substring(at))) {
        return true;
      }
    }
    return false;
  }

  /** Runs all the COMPOUNDRULEs at once; each has a bit for every step that may come next. */
  private boolean follows(int start, long[] steps) {
    for (int end = start + shortest;
        end <= text.length() - (start == 0 ? shortest : 0) && lookupsLeft > 0;
        end++) {
      String part = text.substring(start, end);
      boolean last = end == text.length();
      if (!(last || roles.mayLead(part)) || !has(Part.RULE, "", part)) {
        continue;
      }
      long[] next = new long[steps.length];
      for (int rule = 0; rule < steps.length; rule++) {
        next[rule] = advance(rules.sequences.get(rule), steps[rule], part, last);
        if (last && ((next[rule] >>> rules.sequences.get(rule).size()) & 1) != 0) {
          return true;
        }
      }
      if (!last && Arrays.stream(next).anyMatch(open -> open != 0) && follows(end, next)) {
        return true;
      }
    }
    return false;
  }

  private long advance(List<String> rule, long open, String part, boolean last) {
    long next = 0;
    for (int step = 0; step < rule.size(); step++) {
      if (((open >>> step) & 1) != 0) {
        String flag =
            rule.get(step)
                .substring(0, rule.get(step).length() - (isOptional(rule.get(step)) ? 1 : 0));
        if (has(Part.RULE, flag, part) || (last && has(Part.RULE_END, flag, part))) {
          next |= reachable(rule, rule.get(step).endsWith("*") ? step : step + 1);
        }
      }
    }
    return next;
  }

  private static long reachable(List<String> rule, int step) {
    return (1L << step)
        | (step < rule.size() && isOptional(rule.get(step)) ? reachable(rule, step + 1) : 0);
  }

  private static boolean isOptional(String step) {
    return step.endsWith("*") || step.endsWith("?");
  }
}
