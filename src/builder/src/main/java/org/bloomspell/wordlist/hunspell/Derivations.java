package org.bloomspell.wordlist.hunspell;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.bloomspell.lexicon.Affix;
import org.bloomspell.lexicon.Form;
import org.bloomspell.lexicon.FormRoles;
import org.bloomspell.lexicon.Stem;
import org.jspecify.annotations.Nullable;

/**
 * Puts affixes on a stem as Hunspell takes them off: up to two at the inner end, which is the
 * suffixes' unless the dictionary says COMPLEXPREFIXES, and one at the outer.
 */
final class Derivations {
  /** Takes each form, and counts the rules that are tried. */
  interface Forms {
    void accept(Form form);

    void tried(int rules);
  }

  private final FormRoles roles;
  private final AffixIndex inner;
  private final AffixIndex outer;
  private final int left;

  Derivations(AffixFile file, FormRoles roles, boolean eliding) {
    boolean reversed = roles.declares("COMPLEXPREFIXES");
    AffixIndex prefixes = new AffixIndex(file.prefixes, false, eliding && !reversed);
    AffixIndex suffixes = new AffixIndex(file.suffixes, true, false);
    this.roles = roles;
    this.inner = reversed ? prefixes : suffixes;
    this.outer = reversed ? suffixes : prefixes;
    this.left = roles.declares("FULLSTRIP") ? 0 : 1;
  }

  List<String> elisions(BitSet numbers) {
    return outer.elisions(numbers);
  }

  /** Emits each form. Those that differ only by an outer affix come together. */
  void forEach(Stem stem, Forms forms) {
    withOuter(stem, new Form(stem.word(), null, null, null), null, forms);
    withInner(stem, stem.flags(), null, forms);
    // An outer affix may itself allow inner ones that the stem does not.
    each(
        outer,
        stem.flags(),
        stem.word(),
        forms,
        affix -> {
          if (!affix.flags().isEmpty()) {
            StringBuilder more = new StringBuilder();
            affix
                .flags()
                .chars()
                .filter(flag -> stem.flags().indexOf(flag) < 0)
                .forEach(flag -> more.append((char) flag));
            withInner(stem, more.toString(), affix, forms);
          }
        });
  }

  private void withInner(Stem stem, String flags, @Nullable Affix required, Forms forms) {
    each(
        inner,
        flags,
        stem.word(),
        forms,
        first -> {
          String once = first.applyTo(stem.word(), inner.isSuffix());
          withOuter(stem, new Form(once, first, null, null), required, forms);
          each(
              inner,
              first.flags(),
              once,
              forms,
              second ->
                  withOuter(
                      stem,
                      new Form(second.applyTo(once, inner.isSuffix()), first, second, null),
                      required,
                      forms));
        });
  }

  private void withOuter(Stem stem, Form form, @Nullable Affix required, Forms forms) {
    if (required == null) {
      offer(stem, form, forms);
    }
    Affix last = form.second() == null ? form.first() : form.second();
    if (last != null && !last.cross()) {
      return;
    }
    Consumer<Affix> attach =
        affix -> {
          if (last == null || affix.cross()) {
            offer(
                stem,
                new Form(
                    affix.applyTo(form.text(), outer.isSuffix()),
                    form.first(),
                    form.second(),
                    affix),
                forms);
          }
        };
    if (required == null) {
      each(outer, stem.flags(), form.text(), forms, attach);
      each(outer, Form.flags(form.first()), form.text(), forms, attach);
      each(outer, Form.flags(form.second()), form.text(), forms, attach);
    } else if (required.fits(form.text(), outer.isSuffix(), left)) {
      attach.accept(required);
    }
  }

  private void each(
      AffixIndex index, String flags, String word, Forms forms, Consumer<Affix> action) {
    for (int i = 0; i < flags.length(); i++) {
      List<Affix> near = index.near(flags.charAt(i), word);
      forms.tried(1 + near.size());
      for (Affix affix : near) {
        if (affix.fits(word, index.isSuffix(), left)) {
          action.accept(affix);
        }
      }
    }
  }

  private void offer(Stem stem, Form form, Forms forms) {
    if (roles.isComplete(stem, form) && !form.text().isEmpty()) {
      forms.accept(form);
    }
  }
}
