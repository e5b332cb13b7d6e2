package org.bloomspell.spell.stems;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.Header;
import org.bloomspell.lexicon.Affix;
import org.bloomspell.lexicon.FormRoles;
import org.bloomspell.lexicon.Mark;
import org.bloomspell.lexicon.Roles;
import org.jspecify.annotations.Nullable;

/** A dictionary's stems and affix rules, as docs/file-format.md lays them out. Thread-safe. */
public final class Stems {
  /** Marks the entry that lets a stem such as iPhone be written all in capitals. */
  public static final char ONLY_IN_CAPITALS = Character.MAX_VALUE;

  /** The directives that the builder adds. */
  public static final String DECOMPOSED = "DECOMPOSED";

  public static final String PHRASES = "PHRASES";
  public static final String LETTERS = "LETTERS ";

  /** The texts share their starts, so they may have more characters than the file has bits. */
  private static final long MOST_CHARACTERS = 1 << 28;

  final FormRoles roles;
  final AffixTable inner;
  final AffixTable outer;

  /** Those of the inner affixes that may stand inside a compound. */
  final AffixTable permitted;

  final StemTable table;
  final boolean leavesLetter;
  final boolean hasPhrases;
  private final boolean decomposed;
  private final boolean elides;
  private final Header header;
  private final Bits bits;
  private String letters = "";

  /**
   * Reads a payload.
   *
   * @throws IllegalArgumentException if it or its directives are unsound
   */
  public Stems(List<String> rules, Header header, Bits bits) {
    this.header = header;
    this.bits = bits;
    roles = new FormRoles(rules);
    leavesLetter = !roles.declares("FULLSTRIP");
    hasPhrases = roles.declares(PHRASES);
    decomposed = roles.declares(DECOMPOSED);
    for (String line : rules) {
      letters = line.startsWith(LETTERS) ? line.substring(LETTERS.length()) : letters;
    }
    BitReader in = new BitReader(bits, header.bits());
    TextPool texts = TextPool.read(in, MOST_CHARACTERS);
    List<Affix> starts = readAffixes(in, texts);
    AffixTable prefixes = new AffixTable(starts, false);
    List<Affix> ends = readAffixes(in, texts);
    AffixTable suffixes = new AffixTable(ends, true);
    elides = starts.stream().anyMatch(prefix -> prefix.add().indexOf('\'') > 0);
    inner = roles.declares("COMPLEXPREFIXES") ? prefixes : suffixes;
    outer = roles.declares("COMPLEXPREFIXES") ? suffixes : prefixes;
    List<Affix> inside = new ArrayList<>(inner.suffix ? ends : starts);
    inside.removeIf(affix -> !roles.has(affix.flags(), Mark.COMPOUNDPERMITFLAG));
    permitted =
        !inside.isEmpty() && roles.declares("COMPOUNDMORESUFFIXES")
            ? inner
            : new AffixTable(inside, inner.suffix);
    table = new StemTable(in, texts, bits);
  }

  private static List<Affix> readAffixes(BitReader in, TextPool texts) {
    List<Affix> affixes = new ArrayList<>();
    Map<String, List<String>> conditions = new HashMap<>(Map.of("", List.of()));
    BitSet noElisions = new BitSet();
    for (int count = in.readNumber(Integer.MAX_VALUE); count > 0; count--) {
      affixes.add(
          new Affix(
              (char) in.read(Character.SIZE),
              in.read(1) == 1,
              texts.readText(in),
              texts.readText(in),
              texts.readText(in),
              conditions.computeIfAbsent(texts.readText(in), text -> List.of(text.split(" ", -1))),
              noElisions));
    }
    return affixes;
  }

  /** Returns what answers for one word. */
  public Roles roles() {
    return new DerivedRoles(this);
  }

  /** Returns a key as the rules spell it. Korean's work on the letters within a syllable. */
  public String spelling(String key) {
    return decomposed ? Normalizer.normalize(key, Normalizer.Form.NFD) : key;
  }

  /** Returns the lower-case letters of that spelling, the most common first. */
  public String letters() {
    return letters;
  }

  /** Returns whether it has prefixes such as l'. */
  public boolean elides() {
    return elides;
  }

  public Header header() {
    return header;
  }

  public void write(OutputStream out) throws IOException {
    Envelope.write(header, bits, out);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stems that
        && header.equals(that.header)
        && bits.hasSameWords(that.bits);
  }

  @Override
  public int hashCode() {
    return header.hashCode();
  }
}
