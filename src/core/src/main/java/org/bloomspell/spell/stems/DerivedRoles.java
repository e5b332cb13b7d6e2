package org.bloomspell.spell.stems;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bloomspell.lexicon.Form;
import org.bloomspell.lexicon.FormRoles;
import org.bloomspell.lexicon.Mark;
import org.bloomspell.lexicon.Part;
import org.bloomspell.lexicon.Roles;
import org.bloomspell.lexicon.Stem;
import org.jspecify.annotations.Nullable;

/** Works out the roles of the forms that one word is cut into, each form once. */
final class DerivedRoles implements Roles {
  /** All that the ways to make one form say of it. */
  private final class Analysis implements FormRoles.Sink {
    final String form;

    /** The roles without a name, and the keys of the others. */
    final Set<Part> roles = EnumSet.noneOf(Part.class);

    final List<String> keys = new ArrayList<>(0);
    boolean whole;
    boolean wholeInCapitals;
    boolean takesAnyCase;
    int affixes = Integer.MAX_VALUE;

    Analysis(String form) {
      this.form = form;
    }

    void take(Stem stem, Form made) {
      if (!stems.roles.isComplete(stem, made)) {
        return;
      }
      if (stem.flags().indexOf(Stems.ONLY_IN_CAPITALS) < 0) {
        stems.roles.describe(stem, made, this);
      } else {
        Analysis apart = new Analysis(form);
        stems.roles.describe(stem, made, apart);
        wholeInCapitals |= apart.takesAnyCase;
      }
    }

    @Override
    public void word(String text, int count, boolean keepsCase) {
      whole = true;
      takesAnyCase |= !keepsCase;
      affixes = count < 0 ? affixes : Math.min(affixes, count);
    }

    @Override
    public void part(Part role, @Nullable String name, String text) {
      if (name == null && text.equals(form)) {
        roles.add(role);
      } else {
        keys.add(name == null ? role.key(text) : role.key(name, ""));
      }
    }
  }

  private final Stems stems;
  private final AffixStripper stripper;
  private final Map<String, Boolean> leading;
  private final Map<String, Analysis> analyses;

  DerivedRoles(Stems stems) {
    this(stems, new HashMap<>(), new HashMap<>());
  }

  private DerivedRoles(Stems stems, Map<String, Boolean> leading, Map<String, Analysis> analyses) {
    this.stems = stems;
    this.stripper = new AffixStripper(stems);
    this.leading = leading;
    this.analyses = analyses;
  }

  @Override
  public Roles forAnotherWord() {
    return new DerivedRoles(stems, leading, analyses);
  }

  private Analysis of(String key) {
    Analysis known = analyses.get(key);
    if (known == null) {
      known = analyse(stems.spelling(key));
      analyses.put(key, known);
    }
    return known;
  }

  private Analysis analyse(String form) {
    Analysis analysis = new Analysis(form);
    stripper.forEach(form, stems.inner, analysis::take);
    // What a word's own entry forbids holds even where another stem makes the same form.
    List<String> entries =
        analysis.whole || !analysis.roles.isEmpty() ? stripper.entriesOf(form) : List.of();
    if (!entries.isEmpty() && stems.roles.has(entries.get(0), Mark.FORBIDDENWORD)) {
      analysis.whole = false;
    }
    for (String flags : entries) {
      if (stems.roles.has(flags, Mark.COMPOUNDFORBIDFLAG)) {
        analysis.roles.removeAll(List.of(Part.BEGIN, Part.MIDDLE));
      }
    }
    if (analysis.whole && !analysis.takesAnyCase) {
      analysis.roles.add(Part.KEEPS_CASE);
    }
    return analysis;
  }

  @Override
  public boolean isWhole(String form, boolean lowered) {
    return of(form).whole || (lowered && of(form).wholeInCapitals);
  }

  @Override
  public boolean has(Part role, String form) {
    if (role == Part.FORBIDDEN && form.indexOf(' ') >= 0 && !stems.hasPhrases) {
      return false;
    }
    if (role == Part.FORBIDDEN && form.indexOf('ß') > 0) {
      String lower = form.toLowerCase(Locale.ROOT);
      if (of(lower).keys.contains(role.key(form))
          || of(form.charAt(0) + lower.substring(1)).keys.contains(role.key(form))) {
        return true;
      }
    }
    return of(form).roles.contains(role);
  }

  @Override
  public boolean has(Part role, String name, String form) {
    List<String> keys = of(form).keys;
    return !keys.isEmpty() && keys.contains(role.key(name, ""));
  }

  @Override
  public boolean mayLead(String form) {
    if (leading.putIfAbsent(form, false) == null) {
      stripper.forEach(
          stems.spelling(form), stems.permitted, (stem, made) -> leading.put(form, true));
    }
    return leading.getOrDefault(form, false);
  }

  @Override
  public int affixes(String form) {
    return of(form).affixes == Integer.MAX_VALUE ? -1 : of(form).affixes;
  }

  @Override
  public boolean isExhausted() {
    return stripper.isExhausted();
  }
}
