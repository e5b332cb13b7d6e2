package org.bloomspell.spell.compound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.HeapBits;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.FilterHeader;
import org.bloomspell.format.internal.FormatErrors;
import org.bloomspell.format.internal.Header;
import org.bloomspell.lexicon.Part;
import org.bloomspell.lexicon.Roles;
import org.bloomspell.spell.stems.Stems;
import org.jspecify.annotations.Nullable;

/**
 * What a Hunspell dictionary holds besides the whole words of its filter.
 *
 * @param rules its directives, a line each
 * @param keys a filter of its forms, each tagged with what it may be, if it was expanded
 * @param stems its stems and affixes, if it was not
 */
public record Parts(List<String> rules, @Nullable Filter keys, @Nullable Stems stems) {
  /** A compound takes dozens of lookups, and a search thousands, so the rate must be low. */
  public static final double EPSILON = 1e-8;

  /** The highest rate for stems, at which a search can still afford its guesses. */
  public static final double STEMS_EPSILON = 1e-4;

  public Parts(List<String> rules, Filter keys) {
    this(rules, keys, null);
  }

  public static boolean haveStems(List<Parts> all) {
    boolean any = false;
    for (Parts parts : all) {
      any |= parts.stems != null;
    }
    return any;
  }

  /** Returns the chance that a guess at a compound or an affixed form passes by mistake. */
  public double guessEpsilon() {
    // A typical word takes a thousandth of the lookups that stems are sized for. A guess at a
    // compound passes if one of its few real starts or ends meets a false positive.
    return stems != null
        ? stems.header().targetEpsilon() / 1000
        : 4 * requireNonNull(keys).targetEpsilon();
  }

  /** Returns what answers for one word, given the keys of the whole words' filter. */
  Roles roles(Predicate<String> whole) {
    if (stems != null) {
      return stems.roles();
    }
    StoredFilter stored = StoredFilter.of(requireNonNull(keys));
    return new Roles() {
      @Override
      public boolean isWhole(String form, boolean lowered) {
        return whole.test(form);
      }

      @Override
      public boolean has(Part role, String form) {
        return stored.holds(role.key(form));
      }

      @Override
      public boolean has(Part role, String name, String form) {
        return stored.holds(role.key(name, form));
      }
    };
  }

  /** Writes the rules, and then the keys or the stems. */
  public void write(OutputStream out) throws IOException {
    byte[] text = (String.join("\n", rules) + "\n").getBytes(UTF_8);
    HeapBits bits = Bits.allocate((long) text.length * Byte.SIZE);
    for (int i = 0; i < text.length; i++) {
      bits.orField((long) i * Byte.SIZE, Byte.SIZE, Byte.toUnsignedLong(text[i]));
    }
    Envelope.write(
        new Header(Header.PARTS, 0, 0, 0, (long) text.length * Byte.SIZE, 0, 0, 0, 0, ""),
        bits,
        out);
    if (stems != null) {
      stems.write(out);
    } else {
      FilterFile.write(requireNonNull(keys), out);
    }
  }

  /** Reads all that a section holds. */
  public static List<Parts> read(ByteBuffer section) throws IOException {
    List<Parts> all = new ArrayList<>();
    for (ByteBuffer rest = section.duplicate(); rest.hasRemaining(); ) {
      int start = rest.position();
      Header rules = Envelope.next(rest).header();
      if (rules.kind() != Header.PARTS) {
        throw FormatErrors.corrupt("its rules are missing");
      }
      byte[] lines = new byte[(int) (rules.bits() / Byte.SIZE)];
      rest.slice(start + Header.BYTES, lines.length).get(lines);
      all.add(of(new String(lines, UTF_8).lines().toList(), Envelope.next(rest)));
    }
    return all;
  }

  private static Parts of(List<String> rules, Envelope second) throws IOException {
    Header header = second.header();
    if (header.kind() != Header.STEMS) {
      return new Parts(
          rules, FilterHeader.filter(header, FilterHeader.shape(header), second.payload()));
    }
    try {
      // A word takes many lookups, which are quicker on the heap.
      return new Parts(rules, null, new Stems(rules, header, second.payload().onHeap()));
    } catch (IllegalArgumentException | IndexOutOfBoundsException impossible) {
      throw FormatErrors.corrupt("its stems or rules are impossible");
    }
  }

  /** Returns how many stems some parts hold. */
  public static long countStems(List<Parts> all) {
    long count = 0;
    for (Parts each : all) {
      count += each.stems() == null ? 0 : each.stems().header().keys();
    }
    return count;
  }
}
