package org.bloomspell.wordlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.lexicon.Stem;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.spell.store.WordSink;
import org.bloomspell.text.Letters;
import org.bloomspell.wordlist.hunspell.StemList;

/** Tidies each entry on its way to the sink, and notices when most are not words at all. */
final class Entries {
  static final int MAX_LENGTH = 4096;
  private static final int FEW = 3;
  static final double NEVER_SUGGESTED = Double.NEGATIVE_INFINITY;
  private static final int QUOTED_LENGTH = 40;
  private static final String STRAY_PUNCTUATION = "“”„«»…，、；。";

  private final ListTarget target;
  private final WordSink sink;
  private final boolean verbatim;
  private final List<Message> notices = new ArrayList<>();
  private final EntryCount letterless = new EntryCount();
  private final EntryCount symbolic = new EntryCount();
  private final EntryCount phrases = new EntryCount();
  private final EntryCount letters = new EntryCount();
  private String detail = "";
  private final ListCapitals capitals = new ListCapitals();
  private long comments;
  private boolean counted;
  private long taken;
  private long skipped;

  /** The entries of one sort, and the first of them. */
  private static final class EntryCount {
    long count;
    String example = "";

    void note(String entry) {
      example = count++ == 0 ? quote(entry) : example;
    }
  }

  Entries(ListTarget target) {
    this.target = target;
    this.sink = target.words();
    this.verbatim = target.rules().isVerbatim();
  }

  ListTarget target() {
    return target;
  }

  static String quote(String text) {
    return "\""
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text)
        + "\"";
  }

  /** Takes an entry. A number of {@link #NEVER_SUGGESTED} makes it known, and no more. */
  void add(String entry, double number, long line) throws BadInputException {
    // A negative number is the logarithm of a frequency. In any base, this keeps their order.
    double count = number < 0 && number != NEVER_SUGGESTED ? StrictMath.exp(number) : number;
    String word = verbatim ? entry : Letters.trim(entry);
    if (word.length() > MAX_LENGTH) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "line %d: an entry is longer than the limit of %,d characters; check that this is a"
                  + " word list",
              line,
              MAX_LENGTH));
    }
    if (word.isEmpty()) {
      skipped++;
      return;
    }
    if (!verbatim) {
      inspect(word, line);
    }
    taken++;

    counted |= count > 0;
    capitals.see(word, count);
    if (count == NEVER_SUGGESTED) {
      sink.acceptUnsuggested(word);
    } else {
      sink.accept(word, count > 0 && Double.isFinite(count) ? count : 0);
    }
  }

  /** Takes a hash in hexadecimal, whose case means nothing. */
  void addHash(String hash) {
    taken += sink.acceptInAnyCase(hash);
  }

  void countStems(StemList stems) throws BadInputException {
    for (Stem stem : stems.stems()) {
      if (stem.word().indexOf('\uFFFD') >= 0) {
        inspect(stem.word(), 0);
      }
    }
    taken += stems.stems().size();
  }

  /** Takes a form that a dictionary's rules made. One of weight 0 is never suggested. */
  void addForm(String word, int weight) throws BadInputException {
    if (word.length() > MAX_LENGTH || word.indexOf('\uFFFD') >= 0) {
      add(word, weight, 0);
      return;
    }
    taken++;
    if (weight > 0) {
      sink.accept(word, weight);
    } else {
      sink.acceptUnsuggested(word);
    }
  }

  private void inspect(String word, long line) throws BadInputException {
    boolean spaced = false;
    boolean symbols = "-'*.".indexOf(word.charAt(0)) >= 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c == '\uFFFD' || (c < ' ' && !Character.isWhitespace(c))) {
        throw new BadInputException(
            Message.of(
                (line > 0 ? "line " + line + ": " : "") + quote(word),
                c < ' '
                    ? " holds a control code; fix the line"
                    : Message.of(
                        " holds an undecodable character; fix the line, or ",
                        Message.offer(
                            "name the right encoding", "name the right ", Setting.ENCODING.on()))));
      }
      spaced |= c <= ' ';
      symbols |=
          c < 0x80
              ? !Character.isLetterOrDigit(c) && " '-._&+#".indexOf(c) < 0
              : STRAY_PUNCTUATION.indexOf(c) >= 0;
    }
    if (!Letters.hasLetter(word)) {
      letterless.note(word);
    } else if (symbols) {
      symbolic.note(word);
    } else if (spaced) {
      phrases.note(word);
    } else if (word.length() == 1
        && Character.toUpperCase(word.charAt(0)) != Character.toLowerCase(word.charAt(0))) {
      letters.note(word);
    }
  }

  /** Adds to the name of the format in the summary. */
  void describe(String text) {
    detail = text;
  }

  boolean isDescribed() {
    return !detail.isEmpty();
  }

  boolean hasCounts() {
    return counted;
  }

  boolean takesPhrases() {
    return target.phrases();
  }

  boolean isVerbatim() {
    return verbatim;
  }

  void skip() {
    skipped++;
  }

  void skipComments(long count) {
    skipped += count;
    comments += count;
  }

  void notice(Object text) {
    notices.add(Message.of(text));
  }

  /**
   * Judges the list as a whole.
   *
   * @param guessed whether entries were cut from loose text, where symbols mean a wrong guess
   * @param elsewhere settings that might find the words, if these entries are none
   */
  void check(String format, boolean guessed, List<Advice> elsewhere) throws BadInputException {
    if (taken == 0 && comments > 0) {
      throw new BadInputException(
          Message.of(
              "no words in it, as every line looks like a comment; remove the mark that starts each"
                  + " line",
              Message.offer(
                  "",
                  ", or use ",
                  Setting.FORMAT.to(ListFormat.LINES),
                  " to take each line whole")));
    }
    if (taken == 0) {
      throw new BadInputException(
          "no words in it (read as " + format + "); check that it is the right file");
    }
    boolean numbers = letterless.count > taken / 2;
    if (numbers || (guessed && !takesPhrases() && symbolic.count + letterless.count > taken / 2)) {
      throw new UnclearListException(
          numbers
              ? "most entries have no letters, such as " + letterless.example
              : "most entries are not plain words, such as " + symbolic.example,
          elsewhere,
          "give a list of the words alone, or build with ",
          Setting.VERBATIM.on(),
          " if these are the keys");
    }
  }

  /** Returns whether most entries are plain words or phrases, and more than a letter long. */
  boolean areWords() {
    return letterless.count + symbolic.count + letters.count <= taken / 2;
  }

  ListSummary summary(String format, String encoding) {
    mention(letterless, "no letters");
    if (!takesPhrases()) {
      mention(phrases, "several words, kept together as one key");
      mention(symbolic, "symbols, kept as they are");
    }
    if (letters.count > Math.max(FEW, taken / 2)) {
      mention(letters, "only one letter");
    }
    return new ListSummary(
        format + detail,
        encoding,
        taken,
        skipped,
        comments,
        capitals.areAllCapitals(),
        capitals.capitalisedCommonWord(),
        List.copyOf(notices));
  }

  private void mention(EntryCount summary, String trait) {
    if (summary.count > 0) {
      notice(
          String.format(
              Locale.ROOT,
              "%,d %s %s, such as %s",
              summary.count,
              summary.count == 1 ? "entry has" : "entries have",
              trait,
              summary.example));
    }
  }
}
