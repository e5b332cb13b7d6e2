package org.bloomspell.lexicon;

/**
 * Says what a form may be: a whole word, or a part of one. It may be for one word and one thread.
 */
public interface Roles {
  /** Takes whether the word was written with more capitals than this form has. */
  boolean isWhole(String form, boolean lowered);

  boolean has(Part role, String form);

  /** Asks for a role under one flag, class or number. */
  boolean has(Part role, String name, String form);

  /** Returns false if a quick test shows that a form is no part of a compound but the last. */
  default boolean mayLead(String form) {
    return true;
  }

  /** Returns how many affixes a whole word has at the least, where that is known. */
  default int affixes(String form) {
    return 0;
  }

  /** Returns whether the word has taken all the work that it may, so that answers are missing. */
  default boolean isExhausted() {
    return false;
  }

  /** Returns roles for a similar word, which may keep what these have worked out. */
  default Roles forAnotherWord() {
    return this;
  }
}
