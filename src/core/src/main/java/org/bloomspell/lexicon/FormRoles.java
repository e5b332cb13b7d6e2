package org.bloomspell.lexicon;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a form may be from the flags of its stem and its affixes. It is asked of every
 * form when a dictionary is expanded, and otherwise of each word as it is looked up. Thread-safe.
 */
public final class FormRoles {
  /** Takes the roles of a form. */
  public interface Sink {
    /** Takes a whole word, with the number of its affixes, or −1 if it is never to be suggested. */
    void word(String text, int affixes, boolean keepsCase);

    /** Takes a role, which is under a flag or a number if it has a name. */
    void part(Part role, @Nullable String name, String text);
  }

  private final Map<Mark, Integer> marks = new EnumMap<>(Mark.class);

  private final Set<String> declared = new HashSet<>();
  private final BitSet ruleFlags = new BitSet();
  private final BitSet patternFlags = new BitSet();
  private final boolean compounds;
  private @Nullable Syllables syllables;

  /** Takes a dictionary's directives. */
  public FormRoles(List<String> rules) {

    for (String line : rules) {
      String[] fields = line.split(" ", -1);
      declared.add(fields[0]);
      for (int i = 1; i < fields.length; i++) {
        switch (fields[0]) {
          case "MARK" -> marks.put(Mark.valueOf(fields[1]), Integer.parseInt(fields[2]));
          case "COMPOUNDRULE" ->
              ruleFlags.set(Integer.parseInt(fields[i].replace("*", "").replace("?", "")));
          case "CHECKCOMPOUNDPATTERN" -> {
            String flag = fields[i].substring(fields[i].indexOf('/') + 1);
            if (!flag.isEmpty()) {
              patternFlags.set(Integer.parseInt(flag));
            }
          }
          case "COMPOUNDSYLLABLE" -> syllables = Syllables.of(fields);
          default -> {}
        }
      }
    }
    compounds = declares("COMPOUNDS") || declares("COMPOUNDRULE");
  }

  public boolean declares(String directive) {
    return declared.contains(directive);
  }

  public boolean has(String flags, Mark mark) {
    Integer flag = marks.get(mark);
    return flag != null && flags.indexOf(flag) >= 0;
  }

  /** Returns false for a form that still needs an affix, or has half of a circumfix. */
  public boolean isComplete(Stem stem, Form form) {
    boolean outerNeeds = has(Form.flags(form.outer()), Mark.NEEDAFFIX);
    if (form.first() == null) {
      return form.outer() == null ? !has(stem.flags(), Mark.NEEDAFFIX) : !outerNeeds;
    }
    // Hunspell judges the first affix alone if the second is what allows the outer one.
    boolean apart =
        form.outer() != null && Form.flags(form.second()).indexOf(form.outer().flag()) >= 0;
    return (!apart && has(Form.flags(form.outer()), Mark.CIRCUMFIX))
            == has(form.first().flags(), Mark.CIRCUMFIX)
        && (form.second() != null
            || !has(form.first().flags(), Mark.NEEDAFFIX)
            || (form.outer() != null && !outerNeeds));
  }

  /** Emits the roles of a complete form. */
  public void describe(Stem stem, Form form, Sink sink) {
    String first = Form.flags(form.first());
    String outer = Form.flags(form.outer());
    if (has(stem.flags(), Mark.FORBIDDENWORD)) {
      sink.part(Part.FORBIDDEN, null, form.text());
      return;
    }
    boolean hidden = has(stem.flags(), Mark.NOSUGGEST) || has(stem.flags(), Mark.SUBSTANDARD);
    if (hidden) {
      sink.part(Part.NOT_SUGGESTED, null, form.text());
    }
    if (!has(stem.flags(), Mark.ONLYINCOMPOUND)
        && !has(first, Mark.ONLYINCOMPOUND)
        && !has(outer, Mark.ONLYINCOMPOUND)) {
      describeWord(stem, form, hidden, sink);
    }
    if (compounds && !has(first, Mark.COMPOUNDFORBIDFLAG) && !has(outer, Mark.COMPOUNDFORBIDFLAG)) {
      boolean joins = describeInnerPart(stem, form, sink);
      joins |= describeLastPart(stem, form, sink);
      if (joins
          && syllables != null
          && !has(stem.flags(), Mark.COMPOUNDROOT)
          && !syllables.hasLongPrefix(form)) {
        sink.part(Part.SINGLE, null, form.text());
      }
      describeFlags(stem, form, joins, sink);
    }
  }

  private void describeWord(Stem stem, Form form, boolean hidden, Sink sink) {
    if (compounds && form.text().indexOf(' ') > 0) {
      sink.part(Part.FORBIDDEN, null, form.text()); // A listed phrase may not be run together.
    }
    if (compounds && declares("CHECKCOMPOUNDREP")) {
      sink.part(Part.WHOLE, null, form.text());
    }
    boolean sharp = form.text().indexOf('ß') >= 0 && declares("CHECKSHARPS");
    if (sharp && has(stem.flags(), Mark.KEEPCASE)) {
      // In capitals it must be written with SS.
      sink.part(
          Part.FORBIDDEN,
          null,
          Arrays.stream(form.text().split("ß", -1))
              .map(piece -> piece.toUpperCase(Locale.ROOT))
              .collect(Collectors.joining("ß")));
    }
    int affixes =
        (form.first() == null ? 0 : 1) + (form.second() == null && form.outer() == null ? 0 : 1);
    sink.word(form.text(), hidden ? -1 : affixes, has(stem.flags(), Mark.KEEPCASE) && !sharp);
  }

  private boolean passesOn(Stem stem, Form form, Mark mark) {
    return has(stem.flags(), mark)
        || has(Form.flags(form.first() == null ? form.outer() : form.first()), mark);
  }

  /** Inside a compound, an affix needs a permit to face another part. */
  private boolean describeInnerPart(Stem stem, Form form, Sink sink) {
    String first = Form.flags(form.first());
    if ((form.first() != null && !has(first, Mark.COMPOUNDPERMITFLAG))
        || (form.second() != null && !declares("COMPOUNDMORESUFFIXES"))
        || has(stem.flags(), Mark.COMPOUNDFORBIDFLAG)) {
      return false;
    }
    boolean unbound = passesOn(stem, form, Mark.COMPOUNDFLAG) && !has(first, Mark.COMPOUNDEND);
    boolean begins = unbound || passesOn(stem, form, Mark.COMPOUNDBEGIN);
    boolean continues = unbound || passesOn(stem, form, Mark.COMPOUNDMIDDLE);
    if (begins) {
      sink.part(Part.BEGIN, null, form.text());
      if (has(stem.flags(), Mark.KEEPCASE)) {
        sink.part(Part.BEGIN_KEEPS_CASE, null, form.text());
      }
    }
    if (continues) {
      sink.part(Part.MIDDLE, null, form.text());
      if (declares("CHECKCOMPOUNDREP") && form.text().startsWith(stem.word())) {
        sink.part(Part.STEM, Integer.toString(stem.word().length()), form.text());
      }
    }
    return begins || continues;
  }

  private boolean describeLastPart(Stem stem, Form form, Sink sink) {
    boolean linking =
        form.first() != null
            && form.outer() == null
            && !form.first().add().isEmpty()
            && has(form.first().flags(), Mark.ONLYINCOMPOUND);
    if (!(passesOn(stem, form, Mark.COMPOUNDFLAG) || passesOn(stem, form, Mark.COMPOUNDEND))
        || linking
        || (form.outer() != null && !has(form.outer().flags(), Mark.COMPOUNDPERMITFLAG))) {
      return false;
    }
    sink.part(has(stem.flags(), Mark.FORCEUCASE) ? Part.CAPITAL_END : Part.END, null, form.text());
    if (syllables != null) {
      sink.part(Part.SYLLABLES, Integer.toString(syllables.ofLastPart(stem, form)), form.text());
    }
    return true;
  }

  private void describeFlags(Stem stem, Form form, boolean joins, Sink sink) {
    boolean bare = form.first() == null && form.outer() == null;
    for (int i = 0; i < stem.flags().length(); i++) {
      char flag = stem.flags().charAt(i);
      if (ruleFlags.get(flag) && form.outer() == null) {
        sink.part(Part.RULE, "", form.text());
        sink.part(bare ? Part.RULE : Part.RULE_END, Integer.toString(flag), form.text());
      }
      if (joins && patternFlags.get(flag)) {
        sink.part(Part.PATTERN, Integer.toString(flag), form.text());
      }
    }
  }
}
