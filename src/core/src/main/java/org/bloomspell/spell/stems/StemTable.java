package org.bloomspell.spell.stems;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Ribbon;
import org.jspecify.annotations.Nullable;

/**
 * The flags of each stem, in ribbons that do not store the stems. Stems with the same entries share
 * a class, whose number is stored in enough bits that another word seldom gets one.
 */
public final class StemTable {
  public static final KeyHasher HASHER = new KeyHasher(0);

  private final List<List<String>> classes = new ArrayList<>();
  private final Bits bits;
  private final Ribbon numbers;

  /** Holds zeros, for the bits that do not fit in one ribbon. */
  private final @Nullable Ribbon check;

  StemTable(BitReader in, TextPool texts, Bits bits) {
    this.bits = bits;
    for (int count = in.readNumber(Integer.MAX_VALUE); count > 0; count--) {
      List<String> entries = new ArrayList<>(1);
      for (int more = in.readNumber(Integer.MAX_VALUE); more >= 0; more--) {
        entries.add(texts.readText(in));
      }
      classes.add(entries);
    }
    int width = 1 + in.readNumber(2 * Ribbon.MAX_WIDTH - 1);
    int[] sizes = Ribbon.readSizes(in);
    int[] checkSizes = Ribbon.readSizes(in);
    numbers = new Ribbon(Math.min(width, Ribbon.MAX_WIDTH), 0, sizes, Bits.wordsFor(in.position()));
    check =
        width <= Ribbon.MAX_WIDTH
            ? null
            : new Ribbon(width - Ribbon.MAX_WIDTH, 1, checkSizes, numbers.endWord());
    BitReader.check((check == null ? numbers : check).endWord() <= bits.wordCount());
  }

  /** Returns the flags of each entry for a word, in the dictionary's order. */
  List<String> entriesOf(String word) {
    long hash = HASHER.hash(word);
    int number = numbers.get(bits, hash, classes.size());
    return number < 0 || (check != null && check.get(bits, hash, 1) != 0)
        ? List.of()
        : classes.get(number);
  }
}
