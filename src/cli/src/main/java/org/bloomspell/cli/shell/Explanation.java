package org.bloomspell.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.ClassCodes;
import org.bloomspell.filter.internal.CompactLayout;
import org.bloomspell.filter.internal.HashLayout;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.store.StoredDictionary;

/** Shows the places in a filter that decide a word. */
final class Explanation {
  private Explanation() {}

  static void print(StoredDictionary dictionary, String word, Output out) {
    StoredFilter filter = StoredFilter.of(dictionary.filter());
    // The lookup itself drives this, so the keys shown are the ones that it tries.
    boolean known =
        !dictionary.holdsOnlyStems()
            && dictionary.rules().isKnown(word, key -> explain(filter, key, out));
    if (!known && !dictionary.parts().isEmpty()) {
      known = Speller.of(dictionary).isKnown(word);
      out.wrapped(
          "",
          "The dictionary's rules for affixes and compounds "
              + (known ? "make it." : "do not make it."));
    }
    out.line(Output.visible(word) + (known ? " is known" : " is unknown") + ".");
  }

  private static boolean explain(StoredFilter filter, String key, Output out) {
    if (filter.layout() instanceof CompactLayout compact) {
      printSplits(compact, key, out);
    } else {
      printCells(filter, (HashLayout) filter.layout(), key, out);
    }
    boolean present = filter.mightContain(key);
    if (filter.kind() == FilterKind.FUSE) {
      out.wrapped(
          "  ", "Their XOR " + (present ? "matches" : "differs from") + " the key's fingerprint.");
    }
    out.wrapped(
        "  ",
        present
            ? "Probably stored: an absent key gets this far at a rate of "
                + NumberFormats.brief(filter.expectedEpsilon())
                + "."
            : "Certainly not stored.");
    return present;
  }

  private static void printSplits(CompactLayout layout, String key, Output out) {
    byte[] bytes = KeyHasher.bytes(key);
    out.line("Key \"" + Output.visible(key) + "\" splits into");
    for (CompactLayout.Split split : layout.splits(bytes)) {
      int cut = split.stemLength();
      String parts =
          new String(bytes, 0, cut, UTF_8)
              + (cut == bytes.length
                  ? ""
                  : " + " + new String(bytes, cut, bytes.length - cut, UTF_8));
      out.wrapped(
          "  ",
          "stem "
              + Output.visible(parts)
              + ": "
              + (split.classNumber() == ClassCodes.NO_CLASS
                  ? "no such stem"
                  : "class "
                      + split.classNumber()
                      + (split.fits() ? " has" : " lacks")
                      + " this ending"));
    }
  }

  private static void printCells(StoredFilter filter, HashLayout layout, String key, Output out) {
    long hash = filter.hash(key);
    out.line("Key \"" + Output.visible(key) + "\" hashes to " + HexFormat.of().toHexDigits(hash));
    int width = NumberFormats.whole(layout.cells()).length();
    for (long position : layout.positions(hash)) {
      long cell = layout.cell(filter.bits(), position);
      String place = String.format("%" + width + "s", NumberFormats.whole(position));
      Output.Style colour = cell == 0 ? Output.Style.RED : Output.Style.GREEN;
      out.line(
          switch (filter.kind()) {
            case FUSE -> "  slot " + place + "  holds " + Long.toUnsignedString(cell);
            case COUNTING -> "  counter " + place + "  " + out.styled(colour, "at " + cell);
            default -> "  bit " + place + "  " + out.styled(colour, cell == 0 ? "clear" : "set");
          });
    }
  }
}
