package org.bloomspell.lexicon;

import java.util.List;

/** What a key of a parts filter says of its text. docs/file-format.md specifies the tags. */
public enum Part {
  BEGIN("<"),
  MIDDLE("="),
  END(">"),
  /** Ends a compound only if the whole has a capital. */
  CAPITAL_END("^"),
  FORBIDDEN("!"),
  /** A whole word again, where a false positive among them would refuse a compound. */
  WHOLE("W"),
  KEEPS_CASE("K"),
  /** Keeps its case, and so does a compound that it begins. */
  BEGIN_KEEPS_CASE("B"),
  NOT_SUGGESTED("N"),
  /** Has a flag that a COMPOUNDRULE names. */
  RULE("R"),
  /** The same, but affixed, so it can only come last. */
  RULE_END("S"),
  /** Has a flag that a CHECKCOMPOUNDPATTERN names. */
  PATTERN("P"),
  /** Counts as one word in a compound, where others count as two. */
  SINGLE("1"),
  /** Adds so many syllables to a compound that it ends. */
  SYLLABLES("Y"),
  /** Goes on with a compound, and begins with a stem of so many letters. */
  STEM("L"),
  /** May follow the elided words of a class. */
  HOST("E");

  /** The rules of a dictionary that gives none: a word may be broken at its hyphens. */
  public static final List<String> DEFAULT_RULES = List.of("BREAK -", "BREAK ^-", "BREAK -$");

  private final String tag;

  Part(String tag) {
    this.tag = tag;
  }

  public String key(String text) {
    return tag.concat(text);
  }

  /** Returns the key under one flag or class. */
  public String key(String name, String text) {
    return tag + name + ":" + text;
  }
}
