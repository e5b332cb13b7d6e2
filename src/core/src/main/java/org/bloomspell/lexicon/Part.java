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
  /** A whole word, stored again where a false positive could make a compound be refused. */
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
  /** Gives the number of syllables that it adds to a compound that it ends. */
  SYLLABLES("Y"),
  /** Continues a compound, and gives the length of the stem that it begins with. */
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
