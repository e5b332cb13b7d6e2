package org.bloomspell.spell.compound;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.bloomspell.lexicon.Part;
import org.bloomspell.lexicon.Roles;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Decides as Hunspell does about a word that is not stored whole, from its dictionary's parts. */
public final class CompoundChecker {
  /** Hunspell's own limits. */
  private static final int LONGEST_WORD = 100;

  private static final int MAX_BREAKS = 9;
  private static final int MAX_SHARPS = 5;

  private static final int PLAIN_COMPOUND = 3;

  private enum Verdict {
    KNOWN,
    UNKNOWN,
    FORBIDDEN
  }

  private final Parts parts;
  private final PartRules rules;
  private final WordRules wordRules;
  private final Predicate<String> whole;
  private final BitSet converted = new BitSet();

  public CompoundChecker(Parts parts, WordRules wordRules, Predicate<String> whole) {
    this.parts = parts;
    this.rules = new PartRules(parts.rules());
    this.wordRules = wordRules;
    this.whole = whole;
    rules.conversions.forEach(change -> converted.set(change.from().charAt(0)));
  }

  /** Returns whether it has words that are in no graph. */
  public boolean joins() {
    return rules.declares(CompoundSplitter.DECLARED) || !rules.sequences.isEmpty() || elides();
  }

  public boolean elides() {
    return !rules.elisions.isEmpty() || (parts.stems() != null && parts.stems().elides());
  }

  /** Takes what answers for the whole words. */
  public boolean accepts(String key, Predicate<String> wholeWords) {
    if (key.length() > LONGEST_WORD) {
      return wordRules.isKnown(key, wholeWords);
    }
    Roles roles = parts.roles(wholeWords);
    String text = convert(key);
    // Ukrainian's rules turn Latin letters into digits, so that foreign words pass as numbers.
    if (!text.equals(key) && !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return true;
    }
    return accepts(roles, text, new int[] {MAX_BREAKS}) && !roles.isExhausted();
  }

  /** Returns whether a word is made of parts that may all be suggested. */
  private boolean offers(Roles roles, String key) {
    // An elided word has a capital only to start a sentence, and the typed word shows that.
    return ((isElided(roles, key) && !Character.isUpperCase(key.charAt(0)))
            || new CompoundSplitter(roles, rules, key, true).isAllowed(false))
        && !roles.has(Part.FORBIDDEN, key)
        && !roles.has(Part.NOT_SUGGESTED, key)
        && !roles.isExhausted();
  }

  /**
   * Returns what says how unusual each guess at one word is: the number of its affixes, 3 for a
   * plain compound, or 4. It is −1 for one that is not to be offered, or is not made by the rules.
   */
  public ToIntFunction<String> complexity(boolean compounds) {
    Roles shared = parts.roles(whole);
    return guess ->
        complexity(shared.forAnotherWord(), WordRules.normalize(convert(guess)), compounds);
  }

  private int complexity(Roles roles, String key, boolean compounds) {
    if (parts.stems() != null && roles.isWhole(key, false)) {
      return roles.affixes(key);
    }
    if (!(compounds && joins() && offers(roles, key))) {
      return -1;
    }
    return isElided(roles, key)
            || new CompoundSplitter(roles, rules, key, true).onlyPlain().isAllowed(false)
        ? PLAIN_COMPOUND
        : PLAIN_COMPOUND + 1;
  }

  /** Returns whether a word in lower case may be the last part of a compound. */
  public boolean endsCompounds(String word) {
    return rules.declares(CompoundSplitter.DECLARED) && parts.roles(whole).has(Part.END, word);
  }

  public boolean hides(String key) {
    return parts.roles(whole).has(Part.NOT_SUGGESTED, key);
  }

  private String convert(String key) {
    if (converted.isEmpty()) {
      return key;
    }
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < key.length()) {
      PartRules.Change change = converted.get(key.charAt(at)) ? conversionAt(key, at) : null;
      if (change == null) {
        text.append(key.charAt(at++));
      } else {
        text.append(change.to());
        at += change.from().length();
      }
    }
    return text.toString();
  }

  private PartRules.@Nullable Change conversionAt(String key, int at) {
    for (PartRules.Change change : rules.conversions) {
      if (change.fits(key, at)) {
        return change;
      }
    }
    return null;
  }

  private boolean accepts(Roles roles, String text, int[] breaksLeft) {
    Verdict verdict = text.isEmpty() ? Verdict.FORBIDDEN : inAnyCase(roles, text);
    if (verdict != Verdict.UNKNOWN) {
      return verdict == Verdict.KNOWN;
    }
    for (PartRules.Change mark : rules.breaks) {
      for (int at = text.indexOf(mark.from()); at >= 0; at = text.indexOf(mark.from(), at + 1)) {
        int end = at + mark.from().length();
        if (mark.fits(text, at)
            && (at == 0) == mark.atStart()
            && (end == text.length()) == mark.atEnd()
            && breaksLeft[0]-- > 0
            && (at == 0 || accepts(roles, text.substring(0, at), breaksLeft))
            && (end == text.length() || accepts(roles, text.substring(end), breaksLeft))) {
          return true;
        }
      }
    }
    return false;
  }

  private Verdict inAnyCase(Roles roles, String text) {
    if (text.indexOf('ß') > 0
        && text.chars().noneMatch(c -> c != 'ß' && Character.isLowerCase(c))) {
      return roles.has(Part.FORBIDDEN, text)
          ? Verdict.FORBIDDEN
          : inAnyCase(roles, text.replace("ß", "SS"));
    }
    Verdict verdict = asWritten(roles, WordRules.normalize(text), false);
    List<String> forms = verdict == Verdict.UNKNOWN ? wordRules.otherForms(text) : List.of();
    for (int i = forms.size() - 1; i >= 0 && verdict == Verdict.UNKNOWN; i--) {
      String form = WordRules.normalize(forms.get(i));
      verdict = asWritten(roles, form, true);
      if (verdict != Verdict.KNOWN
          && text.contains("SS")
          && rules.declares("CHECKSHARPS")
          && isKnownWithSharps(roles, form, 0, MAX_SHARPS)) {
        return Verdict.KNOWN;
      }
    }
    return verdict == Verdict.UNKNOWN && forms.size() > 1 && isElidedName(roles, forms.get(0))
        ? Verdict.KNOWN
        : verdict;
  }

  /** All in capitals, SANT'ELIA stands for Sant'Elia. */
  private boolean isElidedName(Roles roles, String lower) {
    int end = lower.indexOf('\'') + 1;
    if (end == 0 || end == lower.length() || parts.stems() == null) {
      return false;
    }
    String form = lower.substring(0, end) + wordRules.capitalize(lower.substring(end));
    return roles.isWhole(form, true) || roles.isWhole(wordRules.capitalize(form), true);
  }

  /** In capitals, ß is written SS. */
  private boolean isKnownWithSharps(Roles roles, String form, int from, int left) {
    int at = form.indexOf("ss", from);
    if (at < 0 || left == 0) {
      return form.indexOf('ß') >= 0 && asWritten(roles, form, true) == Verdict.KNOWN;
    }
    return isKnownWithSharps(
            roles, form.substring(0, at) + 'ß' + form.substring(at + 2), at + 1, left - 1)
        || isKnownWithSharps(roles, form, at + 1, left - 1);
  }

  private Verdict asWritten(Roles roles, String key, boolean lowered) {
    if (roles.isWhole(key, lowered)) {
      return lowered && roles.has(Part.KEEPS_CASE, key) ? Verdict.UNKNOWN : Verdict.KNOWN;
    }
    if (roles.has(Part.FORBIDDEN, key)) {
      return Verdict.FORBIDDEN;
    }
    return isElided(roles, key) || new CompoundSplitter(roles, rules, key, false).isAllowed(lowered)
        ? Verdict.KNOWN
        : Verdict.UNKNOWN;
  }

  private boolean isElided(Roles roles, String key) {
    int end = key.indexOf('\'') + 1;
    String elided = key.substring(0, end);
    boolean hasCapital = !elided.equals(elided.toLowerCase(Locale.ROOT));
    Set<String> classes = rules.elisions.get(hasCapital ? elided.toUpperCase(Locale.ROOT) : elided);
    return classes != null
        && end < key.length()
        && wordRules.isKnown(
            key.substring(end),
            host -> classes.stream().anyMatch(name -> roles.has(Part.HOST, name, host)));
  }
}
