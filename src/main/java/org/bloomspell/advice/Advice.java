package org.bloomspell.advice;

import java.io.Serializable;
import java.util.Locale;

/**
 * A setting that would get a user past a problem. Each client words it for its own users.
 *
 * @param value what to set it to; empty for a switch, or where only the user can know
 */
public record Advice(Setting setting, String value) implements Serializable {
  /** What can be set. */
  public enum Setting {
    FORMAT,
    ENCODING,
    POINTER,
    KEYS,
    COLUMN,
    HEADER,
    NO_HEADER,
    MEMBER,
    VERBATIM,
    IGNORE_CASE,
    FROM_TEXT,
    MIN_COUNT;

    public Advice to(Object value) {
      return new Advice(this, value.toString());
    }

    public Advice on() {
      return to("");
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns the library's own wording. */
  @Override
  public String toString() {
    return "the " + setting + " setting" + (value.isEmpty() ? "" : " \"" + value + "\"");
  }
}
