package org.bloomspell.spell.compound;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.bloomspell.lexicon.Part;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Decides as Hunspell does about a word that is not stored whole, from its dictionary's parts. */
public final class CompoundChecker {
  /** Hunspell's own limits. */
  private static final int LONGEST_WORD = 100;

  private static final int MAX_BREAKS = 9;
  private static final int MAX_SHARPS = 5;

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
    return !rules.elisions.isEmpty();
  }

  public boolean accepts(String key) {
    return key.length() <= LONGEST_WORD
        ? accepts(convert(key), new int[] {MAX_BREAKS})
        : wordRules.isKnown(key, whole);
  }

  /** Returns whether a word is made of parts that may all be suggested. */
  public boolean offers(String key) {
    return (isElided(key) || new CompoundSplitter(parts, rules, key, true).isAllowed(false))
        && !parts.has(Part.FORBIDDEN.key(key))
        && !hides(key);
  }

  public boolean hides(String key) {
    return parts.has(Part.NOT_SUGGESTED.key(key));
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

  private boolean accepts(String text, int[] breaksLeft) {
    Verdict verdict = text.isEmpty() ? Verdict.FORBIDDEN : inAnyCase(text);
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
            && (at == 0 || accepts(text.substring(0, at), breaksLeft))
            && (end == text.length() || accepts(text.substring(end), breaksLeft))) {
          return true;
        }
      }
    }
    return false;
  }

  private Verdict inAnyCase(String text) {
    if (text.indexOf('ß') > 0
        && text.chars().noneMatch(c -> c != 'ß' && Character.isLowerCase(c))) {
      return parts.has(Part.FORBIDDEN.key(text))
          ? Verdict.FORBIDDEN
          : inAnyCase(text.replace("ß", "SS"));
    }
    Verdict verdict = asWritten(WordRules.normalize(text), false);
    List<String> forms = verdict == Verdict.UNKNOWN ? wordRules.otherForms(text) : List.of();
    for (int i = forms.size() - 1; i >= 0 && verdict == Verdict.UNKNOWN; i--) {
      String form = WordRules.normalize(forms.get(i));
      verdict = asWritten(form, true);
      if (verdict != Verdict.KNOWN
          && text.contains("SS")
          && rules.declares("CHECKSHARPS")
          && isKnownWithSharps(form, 0, MAX_SHARPS)) {
        return Verdict.KNOWN;
      }
    }
    return verdict;
  }

  /** In capitals, ß is written SS. */
  private boolean isKnownWithSharps(String form, int from, int left) {
    int at = form.indexOf("ss", from);
    if (at < 0 || left == 0) {
      return form.indexOf('ß') >= 0 && asWritten(form, true) == Verdict.KNOWN;
    }
    return isKnownWithSharps(form.substring(0, at) + 'ß' + form.substring(at + 2), at + 1, left - 1)
        || isKnownWithSharps(form, at + 1, left - 1);
  }

  private Verdict asWritten(String key, boolean lowered) {
    if (whole.test(key)) {
      return lowered && parts.has(Part.KEEPS_CASE.key(key)) ? Verdict.UNKNOWN : Verdict.KNOWN;
    }
    if (parts.has(Part.FORBIDDEN.key(key))) {
      return Verdict.FORBIDDEN;
    }
    return isElided(key) || new CompoundSplitter(parts, rules, key, false).isAllowed(lowered)
        ? Verdict.KNOWN
        : Verdict.UNKNOWN;
  }

  private boolean isElided(String key) {
    int end = key.indexOf('\'') + 1;
    String elided = key.substring(0, end);
    boolean hasCapital = !elided.equals(elided.toLowerCase(Locale.ROOT));
    Set<String> classes = rules.elisions.get(hasCapital ? elided.toUpperCase(Locale.ROOT) : elided);
    return classes != null
        && end < key.length()
        && wordRules.isKnown(
            key.substring(end),
            host -> classes.stream().anyMatch(name -> parts.has(Part.HOST.key(name, host))));
  }
}
