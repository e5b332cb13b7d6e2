package org.bloomspell.markup;

import java.util.Arrays;
import java.util.function.Function;
import org.bloomspell.text.Letters;

/** The text of some quoted strings, unescaped and joined, with each character's place. */
final class Literals {
  private final Mask mask;
  private final StringBuilder text = new StringBuilder();
  private int[] spans = new int[64];

  Literals(Mask mask) {
    this.mask = mask;
  }

  /** Adds the string that opens at a double quote, as JSON and C write it. */
  void add(int quote) {
    int at = quote + 1;
    while (mask.at(at) != '"' && !Letters.isLineEnd(mask.at(at))) {
      int end = at + 1;
      char c = mask.at(at);
      if (c == '\\' && !Letters.isLineEnd(mask.at(end))) {
        char kind = mask.at(end++);
        int number = kind == 'u' ? CodeProse.hex(mask, end, 4) : -1;
        end += number < 0 ? 0 : 4;
        c =
            number >= 0
                ? (char) number
                : kind == 'n' ? '\n' : Letters.isAsciiLetter(kind) ? ' ' : kind;
      }
      spans = 2 * text.length() == spans.length ? Arrays.copyOf(spans, 2 * spans.length) : spans;
      spans[2 * text.length()] = at;
      spans[2 * text.length() + 1] = end;
      text.append(c);
      at = end;
    }
  }

  /** Shows the prose that a syntax finds in the text. */
  void show(Function<String, Mask> syntax) {
    mask.embed(syntax.apply(text.toString()).prose(), spans);
  }
}
