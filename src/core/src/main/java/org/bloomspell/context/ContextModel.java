package org.bloomspell.context;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.FormatErrors;
import org.bloomspell.format.internal.Header;
import org.jspecify.annotations.Nullable;

/**
 * How much likelier a word is after one or two others than alone, in nats. Words that keep the same
 * company share a class, which answers for most pairs. Other pairs, and triples, are listed with
 * what they add. docs/file-format.md lays it out. Thread-safe.
 */
public final class ContextModel {
  /**
   * Stands for the pause before a clause, and for that after it if the model has no {@code </s>}.
   */
  public static final String PAUSE = "<s>";

  /** The unit of the table of classes, in nats. */
  public static final double CLASS_STEP = 0.25;

  /** Each word has two offsets. These are their number of levels, their step, and their zero. */
  public static final int OFFSET_LEVELS = 16;

  public static final double OFFSET_STEP = 0.4;
  public static final int OFFSET_ZERO = 12;

  /** The share of all text that each mark is taken to have, as no word graph gives one. */
  public static final double MARK_SHARE = 0.1;

  /** The form of a model that was learned from text, and lists what completion may offer. */
  public static final int WITH_FOLLOWERS = 2;

  /** The unit of the table of company, in nats. Its number 0 stands for one unit. */
  public static final double COMPANY_STEP = 0.75;

  private static final int ENDING = 2;

  /**
   * A word that the model has, or else the ending of one that it lacks.
   *
   * @param row where the answers for what follows it start, in the table of classes
   * @param column its place among the answers for what comes before
   * @param asFirst what it adds to each pair that it starts
   * @param asSecond what it adds to each pair that it ends
   */
  public record Word(
      long hash, boolean listed, int row, int column, double asFirst, double asSecond) {}

  private final Header header;
  private final Bits bits;

  /** A model that was learned from text lists a triple only if it lists both of its pairs. */
  private final boolean learned;

  private final int classes;
  private final double[] pairGains;
  private final double[] backoffs;
  private final double[] tripleGains;
  private final int classesAt;
  private final NumberTable words;
  private final @Nullable NumberTable offsets;
  private final NumberTable pairs;
  private final NumberTable triples;
  private final @Nullable NumberTable company;
  private final @Nullable Followers followers;
  private final @Nullable Word start;
  private final @Nullable Word end;

  /**
   * Reads a payload.
   *
   * @throws IllegalArgumentException if it is unsound
   */
  public ContextModel(Header header, Bits bits) {
    this.header = header;
    this.bits = bits;
    BitReader in = new BitReader(bits, header.bits());
    int form = in.read(Short.SIZE);
    learned = form > 0;
    classes = in.read(Short.SIZE);
    pairGains = gains(in);
    backoffs = gains(in);
    tripleGains = gains(in);
    classesAt = (int) (in.position() / Byte.SIZE);
    BitReader.check(
        header.kind() == Header.CONTEXT
            && form <= WITH_FOLLOWERS
            && classes <= 1 << 10
            && header.targetEpsilon() >= 0
            && header.targetEpsilon() < 1);
    words =
        new NumberTable(bits, Bits.wordsFor(in.position() + (long) Byte.SIZE * classes * classes));
    offsets = learned ? new NumberTable(bits, words.endWord()) : null;
    pairs = new NumberTable(bits, (offsets == null ? words : offsets).endWord());
    triples = new NumberTable(bits, pairs.endWord());
    BitReader.check(
        words.limit() <= classes * classes
            && pairs.limit() <= pairGains.length * backoffs.length
            && triples.limit() <= tripleGains.length);
    company = form == WITH_FOLLOWERS ? new NumberTable(bits, triples.endWord()) : null;
    followers =
        company == null
            ? null
            : Followers.read(new BitReader(bits, header.bits(), company.endWord()), header.bits());
    start = lookUp(PAUSE, true);
    end = learned ? start : lookUp("</s>", true);
  }

  private static double[] gains(BitReader in) {
    double[] gains = new double[in.read(Short.SIZE)];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = (short) in.read(Short.SIZE) / 100.0;
    }
    return gains;
  }

  /**
   * Returns the header, whose keys, capacity and seed count the words, the pairs and the triples.
   */
  public Header header() {
    return header;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContextModel that && bits.hasSameWords(that.bits);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(bits.wordCount());
  }

  /** Returns what completion may offer, or null if the model does not list that. */
  public @Nullable Followers followers() {
    return followers;
  }

  /**
   * Returns the key under which two terms' company is stored, given their hashes in either order.
   */
  public static long companyKey(long one, long other) {
    return NumberTable.join(Math.min(one, other), Math.max(one, other));
  }

  /**
   * Returns how much more often than by chance two terms are in one entry, in nats, given their
   * hashes.
   */
  public double company(long one, long other) {
    return company == null ? 0 : COMPANY_STEP * (1 + company.get(companyKey(one, other)));
  }

  /** Returns the same, with no text left of some terms in lower case. */
  public ContextModel without(Set<String> terms) {
    if (followers == null || company == null) {
      return this;
    }
    BitWriter out = new BitWriter();
    for (long word = 0; word < company.endWord(); word++) {
      out.write(bits.word(word), Long.SIZE);
    }
    followers.without(terms).write(out);
    return new ContextModel(headerOf(out.size()), out.bits());
  }

  private Header headerOf(long size) {
    return new Header(
        Header.CONTEXT,
        0,
        0,
        header.seed(),
        size,
        header.keys(),
        header.capacity(),
        header.targetEpsilon(),
        0,
        "");
  }

  /** Returns whether it was learned from a user's text. */
  public boolean isLearned() {
    return learned;
  }

  /** Reads a section of a dictionary's file. */
  public static ContextModel read(Envelope section) throws FilterFormatException {
    try {
      return new ContextModel(section.header(), section.payload().onHeap());
    } catch (IllegalArgumentException impossible) {
      throw FormatErrors.corrupt("its context model is impossible");
    }
  }

  public void write(OutputStream out) throws IOException {
    Envelope.write(headerOf(header.bits()), bits, out);
  }

  /** Returns the share of running words that its dictionary lacks, or 0 if that is not known. */
  public double unknownShare() {
    return header.targetEpsilon();
  }

  public @Nullable Word start() {
    return start;
  }

  public @Nullable Word end() {
    return end;
  }

  /** Returns the name under which the rare words that end as this one does share a class. */
  public static String endingOf(String word) {
    return "<" + word.substring(Math.max(0, word.length() - ENDING));
  }

  /** Finds a word that is in lower case, under the word rules. */
  public @Nullable Word find(String word) {
    Word found = lookUp(word, true);
    return found != null || !learned ? found : lookUp(endingOf(word), false);
  }

  private @Nullable Word lookUp(String word, boolean listed) {
    long hash = NumberTable.hash(word);
    int number = words.get(hash);
    if (number == NumberTable.ABSENT) {
      return null;
    }
    int both = offsets == null ? OFFSET_ZERO * (OFFSET_LEVELS + 1) : offsets.get(hash);
    return new Word(
        hash,
        listed,
        number - number % classes,
        number % classes,
        OFFSET_STEP * (both / OFFSET_LEVELS - OFFSET_ZERO),
        OFFSET_STEP * (both % OFFSET_LEVELS - OFFSET_ZERO));
  }

  /** Returns a pair's number, or {@link NumberTable#ABSENT}. */
  public int pair(@Nullable Word first, @Nullable Word second) {
    return first == null || second == null || !first.listed() || !second.listed()
        ? NumberTable.ABSENT
        : pairs.get(NumberTable.join(first.hash(), second.hash()));
  }

  /** Returns the pointwise mutual information of two words, given their pair's number. */
  public double association(Word first, Word second, int pair) {
    int at = classesAt + first.row() + second.column();
    return CLASS_STEP * (byte) (bits.word(at / Long.BYTES) >>> (at % Long.BYTES * Byte.SIZE))
        + first.asFirst()
        + second.asSecond()
        + (pair == NumberTable.ABSENT ? 0 : pairGains[pair / backoffs.length]);
  }

  /**
   * Returns what a word adds to the association of the two after it, given the numbers of both
   * pairs.
   */
  public double adjustment(
      @Nullable Word first, @Nullable Word second, @Nullable Word third, int head, int tail) {
    if (first == null
        || second == null
        || third == null
        || (learned && head == NumberTable.ABSENT)) {
      return 0;
    }
    int listed =
        learned && tail == NumberTable.ABSENT
            ? NumberTable.ABSENT
            : triples.get(
                NumberTable.join(NumberTable.join(first.hash(), second.hash()), third.hash()));
    return listed != NumberTable.ABSENT
        ? tripleGains[listed]
        : learned ? backoffs[head % backoffs.length] : 0;
  }

  /** Does the same, and looks the pairs up if it needs them. */
  public double adjustment(@Nullable Word first, @Nullable Word second, @Nullable Word third) {
    return learned
        ? adjustment(first, second, third, pair(first, second), pair(second, third))
        : adjustment(first, second, third, 0, 0);
  }
}
