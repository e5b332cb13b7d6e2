package org.bloomspell.spell.compound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.HeapBits;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.EnvelopeView;
import org.bloomspell.format.internal.FormatErrors;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.Overwrite;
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

  /** A smaller file is read sooner than it is mapped. */
  public static final long MAPPED_FROM = 2 << 20;

  public Parts(List<String> rules, Filter keys) {
    this(rules, keys, null);
  }

  public static boolean haveStems(List<Parts> all) {
    return all.stream().anyMatch(parts -> parts.stems != null);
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

  /** Returns the parts of a filter whose file is missing, and refuses one that has some. */
  public static List<Parts> none(String name, Filter whole) throws IOException {
    if (StoredFilter.of(whole).notes().hasParts || StoredFilter.of(whole).notes().needsParts) {
      throw new IOException(
          "some of its words are in "
              + name
              + ", which is missing or is another dictionary's; copy that file beside it");
    }
    return List.of();
  }

  /** Writes the rules and then the filter, tied to the whole words' filter by its size. */
  public void write(Filter whole, OutputStream out) throws IOException {
    byte[] text = (String.join("\n", rules) + "\n").getBytes(UTF_8);
    HeapBits bits = Bits.allocate((long) text.length * Byte.SIZE);
    for (int i = 0; i < text.length; i++) {
      bits.orField((long) i * Byte.SIZE, Byte.SIZE, Byte.toUnsignedLong(text[i]));
    }
    Envelope.write(
        new Header(
            Header.PARTS, 0, 0, 0, (long) text.length * Byte.SIZE, 0, 0, 0, whole.bitSize(), ""),
        bits,
        out);
    if (stems != null) {
      stems.write(out);
    } else {
      FilterFile.write(requireNonNull(keys), out);
    }
  }

  /** Reads all that a file holds. A file of that name that is not ours holds none. */
  public static List<Parts> read(Path path, Filter whole, boolean mayMap) throws IOException {
    if (Overwrite.kindOf(path) != Header.PARTS) {
      return none(String.valueOf(path.getFileName()), whole);
    }
    try (FileChannel channel = FileChannel.open(path)) {
      ByteBuffer bytes =
          channel.size() < MAPPED_FROM || !mayMap
              ? ByteBuffer.wrap(Files.readAllBytes(path))
              : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      return read(bytes, String.valueOf(path.getFileName()), whole);
    }
  }

  /** Reads a parts file that is in memory. Its name is for messages. */
  public static List<Parts> read(ByteBuffer rest, String name, Filter whole) throws IOException {
    List<Parts> all = new ArrayList<>();
    try {
      while (rest.hasRemaining()) {
        ByteBuffer first = EnvelopeView.next(rest);
        EnvelopeView text =
            EnvelopeView.open(
                (offset, length) -> first.slice((int) offset, length), first.remaining());
        if (text.header().kind() != Header.PARTS || text.header().parameter() != whole.bitSize()) {
          throw new IOException(
              name + " was built for another filter; build both again, or delete it");
        }
        byte[] lines = new byte[(int) (text.header().bits() / Byte.SIZE)];
        EnvelopeView.copy(first, Header.BYTES, lines);
        all.add(of(new String(lines, UTF_8).lines().toList(), EnvelopeView.next(rest)));
      }
    } catch (FilterFormatException e) {
      throw new FilterFormatException(e.reason(), name + ": " + e.getMessage());
    }
    return all.isEmpty() || (StoredFilter.of(whole).notes().needsParts && !haveStems(all))
        ? none(name, whole)
        : all;
  }

  private static Parts of(List<String> rules, ByteBuffer file) throws IOException {
    byte[] head = new byte[Header.BYTES];
    EnvelopeView.copy(file, 0, head);
    if (Header.kindOf(head) != Header.STEMS) {
      return new Parts(rules, FilterFile.wrap(file));
    }
    EnvelopeView view =
        EnvelopeView.open((offset, length) -> file.slice((int) offset, length), file.remaining());
    try {
      // A word takes many lookups, which are quicker on the heap.
      HeapBits bits = Bits.allocate(view.header().bits());
      bits.fill(
          0,
          file.slice(Header.BYTES, (int) bits.wordCount() * Long.BYTES)
              .order(ByteOrder.LITTLE_ENDIAN)
              .asLongBuffer());
      return new Parts(rules, null, new Stems(rules, view.header(), bits));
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
