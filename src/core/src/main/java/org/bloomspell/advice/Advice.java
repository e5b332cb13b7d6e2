package org.bloomspell.advice;

import java.util.Locale;

/**
 * A setting that would get a user past a problem. A {@link Wording} puts it in a client's own
 * terms.
 *
 * @param setting what to set
 * @param value what to set it to; empty for a switch, or where only the user can know
 */
public record Advice(Setting setting, String value) {
  /**
   * What can be set. Each is named as the command line's option is. Later releases may add some.
   */
  public enum Setting {
    /** A list's format. */
    FORMAT,
    /** A file's encoding. */
    ENCODING,
    /** Where the words are in JSON. */
    POINTER,
    /** Take a JSON object's keys. */
    KEYS,
    /** The column or field of the words. */
    COLUMN,
    /** The column or field of the counts. */
    COUNT_COLUMN,
    /** A table has a header. */
    HEADER,
    /** A table has no header. */
    NO_HEADER,
    /** The file in an archive, or the sheet in a workbook. */
    MEMBER,
    /** Store exact keys. */
    VERBATIM,
    /** Know each word in any case. */
    IGNORE_CASE,
    /** Take words from running text. */
    FROM_TEXT,
    /** How often such a word must occur. */
    MIN_COUNT,
    /** The number of words that a filter is sized for. */
    CAPACITY,
    /** The list that a filter was built from. */
    WORDS,
    /** The kind of filter. */
    KIND,
    /** Build a word graph. */
    SUGGESTIONS,
    /** Overrides a refusal. */
    FORCE,
    /** A document's syntax. */
    SYNTAX,
    /** The dictionary to check with. */
    DICTIONARY,
    /** Write fixes into the files. */
    FIX;

    /** Returns the advice to give this a value. */
    public Advice to(Object value) {
      return new Advice(this, value.toString());
    }

    /** Returns the advice to switch this on, or to choose a value for it. */
    public Advice on() {
      return to("");
    }

    /** Returns its name in lower case, with hyphens. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
