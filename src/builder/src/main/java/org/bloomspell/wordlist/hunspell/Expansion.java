package org.bloomspell.wordlist.hunspell;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.lexicon.Form;
import org.bloomspell.lexicon.FormRoles;
import org.bloomspell.lexicon.Mark;
import org.bloomspell.lexicon.Part;
import org.bloomspell.lexicon.Stem;
import org.jspecify.annotations.Nullable;

/** What some stems give: whole words, and the keys of the parts that their forms can be. */
final class Expansion implements FormRoles.Sink, Derivations.Forms {
  private static final int MAX_FORMS_A_STEM = 2_000_000;

  /** Rules can take endless work and still make no form. */
  private static final long MAX_TRIES_A_STEM = 100_000_000;

  /** Says that a dictionary cannot be expanded, and why. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge(String reason) {
      super(reason, null, false, false);
    }
  }

  /** Hunspell has no counts, so a bare stem is ranked as common and an affixed form as rarer. */
  private static final int[] WEIGHTS = {9, 3, 1};

  /** A whole word. One that is never suggested has no weight. */
  record Word(String text, int weight, boolean keepsCase) {}

  final List<Word> words = new ArrayList<>();
  final List<String> parts = new ArrayList<>();

  /** The name of each set of elided words that some form may follow. */
  final Map<BitSet, String> elisionClasses = new HashMap<>();

  long tries;
  private final FormRoles roles;
  private Stem stem = new Stem("", "");
  private int formLimit;
  private long tryLimit;
  private final BitSet elided = new BitSet();
  private String host = "";

  Expansion(FormRoles roles, Derivations derivations, List<Stem> stems) {
    this.roles = roles;
    for (Stem each : stems) {
      stem = each;
      formLimit = size() + MAX_FORMS_A_STEM;
      tryLimit = tries + MAX_TRIES_A_STEM;
      derivations.forEach(stem, this);
    }
    endHost();
  }

  int size() {
    return words.size() + parts.size();
  }

  @Override
  public void tried(int rules) {
    tries += rules;
    if (tries > tryLimit) {
      throw new TooLarge("one stem alone takes over 100 million steps");
    }
  }

  @Override
  public void accept(Form form) {
    if (size() > formLimit) {
      throw new TooLarge("one stem alone has over 2 million forms");
    }
    if (form.outer() == null || form.outer().elided().isEmpty()) {
      roles.describe(stem, form, this);
    } else if (!roles.has(stem.flags(), Mark.FORBIDDENWORD)) {
      addHost(form.text(), form.outer().elided());
    }
  }

  @Override
  public void word(String text, int affixes, boolean keepsCase) {
    words.add(new Word(text, affixes < 0 ? 0 : WEIGHTS[affixes], keepsCase));
  }

  @Override
  public void part(Part role, @Nullable String name, String text) {
    parts.add(name == null ? role.key(text) : role.key(name, text));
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
