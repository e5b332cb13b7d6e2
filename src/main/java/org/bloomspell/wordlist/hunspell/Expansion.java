package org.bloomspell.wordlist.hunspell;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.bloomspell.lexicon.Part;

/** What some stems give: whole words, and the keys of the parts that their forms can be. */
final class Expansion {
  static final int MAX_FORMS_A_STEM = 2_000_000;

  /** Words have no counts here, so a stem stands in for a common word and an affix for a rarer. */
  private static final int STEM_WEIGHT = 9;

  private static final int AFFIX_WEIGHT = 3;

  /** A whole word. One that is never suggested has no weight. */
  record Word(String text, int weight, boolean keepsCase) {}

  final List<Word> words = new ArrayList<>();
  final List<String> parts = new ArrayList<>();

  /** The name of each set of elided words that some form may follow. */
  final Map<BitSet, String> elisionClasses = new HashMap<>();

  private final AffixFile file;
  private final boolean compounds;
  private final BitSet elided = new BitSet();
  private String host = "";

  Expansion(AffixFile file, Derivations derivations, List<Stem> stems) {
    this.file = file;
    this.compounds = file.kept.contains("COMPOUNDS") || file.declares("COMPOUNDRULE");
    for (Stem stem : stems) {
      int limit = size() + MAX_FORMS_A_STEM;
      derivations.forEach(
          stem,
          form -> {
            if (size() > limit) {
              throw new UncheckedIOException(
                  HunspellDictionary.tooMany("one stem alone has over 2 million forms"));
            }
            take(stem, form);
          });
    }
    endHost();
  }

  int size() {
    return words.size() + parts.size();
  }

  private void take(Stem stem, Derivations.Form form) {
    String first = Derivations.flags(form.first());
    String outer = Derivations.flags(form.outer());
    if (form.outer() != null && !form.outer().elided().isEmpty()) {
      if (!file.has(stem.flags(), Mark.FORBIDDENWORD)) {
        addHost(form.text(), form.outer().elided());
      }
      return;
    }
    if (file.has(stem.flags(), Mark.FORBIDDENWORD)) {
      parts.add(Part.FORBIDDEN.key(form.text()));
      return;
    }
    boolean hidden =
        file.has(stem.flags(), Mark.NOSUGGEST) || file.has(stem.flags(), Mark.SUBSTANDARD);
    if (hidden) {
      parts.add(Part.NOT_SUGGESTED.key(form.text()));
    }
    if (!file.has(stem.flags(), Mark.ONLYINCOMPOUND)
        && !file.has(first, Mark.ONLYINCOMPOUND)
        && !file.has(outer, Mark.ONLYINCOMPOUND)) {
      int weight =
          STEM_WEIGHT
              / (form.first() == null ? 1 : AFFIX_WEIGHT)
              / (form.second() == null && form.outer() == null ? 1 : AFFIX_WEIGHT);
      if (compounds && form.text().indexOf(' ') > 0) {
        parts.add(Part.FORBIDDEN.key(form.text())); // A listed phrase may not be run together.
      }
      if (compounds && file.declares("CHECKCOMPOUNDREP")) {
        parts.add(Part.WHOLE.key(form.text()));
      }
      boolean sharp = file.declares("CHECKSHARPS") && form.text().indexOf('ß') >= 0;
      if (sharp && file.has(stem.flags(), Mark.KEEPCASE)) {
        // In capitals it must be written with SS.
        parts.add(
            Part.FORBIDDEN.key(
                Arrays.stream(form.text().split("ß", -1))
                    .map(piece -> piece.toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining("ß"))));
      }
      words.add(
          new Word(
              form.text(), hidden ? 0 : weight, file.has(stem.flags(), Mark.KEEPCASE) && !sharp));
    }
    if (compounds && !file.has(first + outer, Mark.COMPOUNDFORBIDFLAG)) {
      int before = parts.size();
      addPlaces(stem, form, first, outer);
      addFlagged(stem, form, parts.size() > before);
    }
  }

  /** Inside a compound, an affix needs a permit to face another part. */
  private void addPlaces(Stem stem, Derivations.Form form, String first, String outer) {
    String flags = stem.flags() + (form.first() == null ? outer : first);
    boolean anywhere = file.has(flags, Mark.COMPOUNDFLAG);
    if ((form.first() == null || file.has(first, Mark.COMPOUNDPERMITFLAG))
        && (form.second() == null || file.declares("COMPOUNDMORESUFFIXES"))
        && !file.has(stem.flags(), Mark.COMPOUNDFORBIDFLAG)) {
      boolean unbound = anywhere && !file.has(first, Mark.COMPOUNDEND);
      if (unbound || file.has(flags, Mark.COMPOUNDBEGIN)) {
        parts.add(Part.BEGIN.key(form.text()));
        if (file.has(stem.flags(), Mark.KEEPCASE)) {
          parts.add(Part.BEGIN_KEEPS_CASE.key(form.text()));
        }
      }
      if (unbound || file.has(flags, Mark.COMPOUNDMIDDLE)) {
        parts.add(Part.MIDDLE.key(form.text()));
      }
    }
    boolean linking =
        form.first() != null
            && form.outer() == null
            && !form.first().add().isEmpty()
            && file.has(first, Mark.ONLYINCOMPOUND);
    if ((anywhere || file.has(flags, Mark.COMPOUNDEND))
        && !linking
        && (form.outer() == null || file.has(outer, Mark.COMPOUNDPERMITFLAG))) {
      parts.add(
          (file.has(stem.flags(), Mark.FORCEUCASE) ? Part.CAPITAL_END : Part.END).key(form.text()));
    }
  }

  private void addFlagged(Stem stem, Derivations.Form form, boolean joins) {
    boolean bare = form.first() == null && form.outer() == null;
    for (int i = 0; i < stem.flags().length(); i++) {
      char flag = stem.flags().charAt(i);
      if (file.ruleFlags.contains(flag) && form.outer() == null) {
        parts.add(Part.RULE.key("", form.text()));
        parts.add((bare ? Part.RULE : Part.RULE_END).key(Integer.toString(flag), form.text()));
      }
      if (joins && file.patternFlags.contains(flag)) {
        parts.add(Part.PATTERN.key(Integer.toString(flag), form.text()));
      }
    }
  }

  /** Gathers the elisions of one form, so that it takes one key for them all. */
  private void addHost(String text, BitSet more) {
    if (!text.equals(host)) {
      endHost();
      host = text;
    }
    elided.or(more);
  }

  private void endHost() {
    if (elided.isEmpty()) {
      return;
    }
    String name = elisionClasses.get(elided);
    if (name == null) {
      name = new BigInteger(1, elided.toByteArray()).toString(Character.MAX_RADIX);
      elisionClasses.put((BitSet) elided.clone(), name);
    }
    parts.add(Part.HOST.key(name, host));
    elided.clear();
  }
}
