package org.bloomspell.cli.shell;

import java.util.HexFormat;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.lookup.FilterDictionary;

/** Shows the places in a filter that decide a word. */
final class Explanation {
  private Explanation() {}

  static void print(FilterDictionary dictionary, String word, Output out) {
    StoredFilter filter = StoredFilter.of(dictionary.filter());
    // The lookup itself drives this, so the keys shown are the ones that it tries.
    boolean known = dictionary.rules().isKnown(word, key -> explain(filter, key, out));
    out.line(Output.visible(word) + (known ? " is known" : " is unknown") + ".");
  }

  private static boolean explain(StoredFilter filter, String key, Output out) {
    long hash = filter.hash(key);
    out.line("Key \"" + Output.visible(key) + "\" hashes to " + HexFormat.of().toHexDigits(hash));
    int width = NumberFormats.whole(filter.layout().cells()).length();
    for (long position : filter.layout().positions(hash)) {
      long cell = filter.layout().cell(filter.bits(), position);
      String place = String.format("%" + width + "s", NumberFormats.whole(position));
      out.line(
          switch (filter.kind()) {
            case FUSE -> "  slot " + place + "  holds " + Long.toUnsignedString(cell);
            case COUNTING ->
                "  counter "
                    + place
                    + "  "
                    + out.styled(cell == 0 ? Output.Style.RED : Output.Style.GREEN, "at " + cell);
            default ->
                "  bit "
                    + place
                    + "  "
                    + (cell == 0
                        ? out.styled(Output.Style.RED, "clear")
                        : out.styled(Output.Style.GREEN, "set"));
          });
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
                + NumberFormats.brief(filter.expectedFpp())
                + "."
            : "Certainly not stored.");
    return present;
  }
}
