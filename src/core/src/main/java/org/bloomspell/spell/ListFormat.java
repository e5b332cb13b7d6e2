package org.bloomspell.spell;

import java.util.Arrays;
import java.util.Locale;

/** The forms that a word list can take. */
public enum ListFormat {
  /** One JSON value. */
  JSON("JSON"),
  /** A JSON value on each line. */
  JSONL("JSON Lines"),
  /** A word a line, with comments and counts. */
  TEXT("text"),
  /** Each line whole. */
  LINES("whole lines"),
  /** A table with commas, semicolons or bars. */
  CSV("CSV"),
  /** A table with tabs. */
  TSV("TSV"),
  /** A .dic file, with its .aff file beside it. */
  HUNSPELL("Hunspell dictionary"),
  /** Hunspell's personal list, with its word/model and *forbidden lines. */
  PERSONAL("Hunspell personal list"),
  /** An Android keyboard's list, as XML or in the combined form. */
  ANDROID("Android keyboard list");

  private final String title;

  ListFormat(String title) {
    this.title = title;
  }

  /** Returns its name for people. */
  public String title() {
    return title;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  static ListFormat named(String name) {
    return Arrays.stream(values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no list format is named "
                        + name
                        + "; there are "
                        + Arrays.toString(values())));
  }
}
