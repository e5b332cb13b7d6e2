package org.bloomspell.lexicon;

/**
 * Hungarian's rule that a compound of many words may have only so many syllables, leaving out its
 * inflection. Hunspell knows inflections by the shapes and flags of that language's dictionary.
 */
public record Syllables(int most, String vowels) {
  /** Takes the fields of a COMPOUNDSYLLABLE line. */
  public static Syllables of(String[] fields) {
    return new Syllables(Integer.parseInt(fields[1]), fields[fields.length - 1]);
  }

  public int in(String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      count += vowels.indexOf(text.charAt(at)) >= 0 ? 1 : 0;
    }
    return count;
  }

  /** Such a prefix counts as a word of its own. */
  boolean hasLongPrefix(Form form) {
    return form.outer() != null && in(form.outer().add()) > 1;
  }

  int ofLastPart(Stem stem, Form form) {
    int count = in(form.text());
    boolean possessive = stem.flags().indexOf('J') >= 0;
    Affix last = form.second() == null ? form.first() : form.second();
    if (last == null) {
      return Math.max(0, count - (stem.flags().indexOf('I') >= 0 && !possessive ? 1 : 0));
    }
    // A suffix that allows another is a derivation, and counts, except for the adjective's -i.
    count -= last.flags().isEmpty() ? in(last.add()) : 0;
    String derivation =
        form.first() == null || form.first().flags().isEmpty() ? "" : form.first().add();
    count -=
        derivation.endsWith("i") && !derivation.endsWith("yi") && !derivation.endsWith("ti")
            ? 1
            : 0;
    count +=
        last.flag() == 'c' ? 2 : last.flag() == 'J' || (last.flag() == 'I' && possessive) ? 1 : 0;
    return Math.max(0, count);
  }
}
