package org.bloomspell.wordlist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.lucene.analysis.hunspell.AffixedWord;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import org.apache.lucene.analysis.hunspell.TimeoutPolicy;
import org.apache.lucene.analysis.hunspell.WordFormGenerator;
import org.bloomspell.text.BadInputException;
import org.bloomspell.text.DecodedText;
import org.jspecify.annotations.Nullable;

/** Expands a Hunspell dictionary into every form that its affix rules allow. */
final class HunspellList {
  private static final int MAX_AFFIX_BYTES = 64 << 20;
  private static final int MAX_FORMS_A_STEM = 2_000_000;
  private static final Pattern ENCODING =
      Pattern.compile("(?m)^(?:\u00EF\u00BB\u00BF)?SET[ \t]+(\\S+)");
  private static final Pattern COMPOUNDING =
      Pattern.compile("(?m)^(COMPOUND(?:FLAG|BEGIN|MIDDLE|END|LAST))\\b");

  private final Entries entries;
  private final Hunspell checker;
  private int stepsSinceForm;

  private HunspellList(Dictionary dictionary, Entries entries) {
    this.entries = entries;
    this.checker = new Hunspell(dictionary, TimeoutPolicy.NO_TIMEOUT, () -> {});
  }

  /** Returns the name of the dictionary's encoding. */
  static String read(
      InputStream stems, InputStream affixes, @Nullable Charset chosen, Entries entries)
      throws IOException {
    // Latin-1 carries any bytes there and back; Lucene decodes them as the SET line says.
    String rules = new String(affixes.readNBytes(MAX_AFFIX_BYTES + 1), ISO_8859_1);
    if (rules.length() > MAX_AFFIX_BYTES) {
      throw new BadInputException(
          "its .aff file is past the limit of "
              + (MAX_AFFIX_BYTES >> 20)
              + " MiB; check that it is one");
    }
    if (rules.indexOf(0) >= 0) {
      throw new BadInputException(
          "its .aff file is binary or UTF-16; save it in the encoding that its SET line names");
    }
    Matcher set = ENCODING.matcher(rules);
    String encoding = set.find() ? set.group(1) : ISO_8859_1.name();
    if (COMPOUNDING.matcher(rules).find()) {
      entries.notice(
          "this dictionary forms compounds, which a list cannot hold; those that it does not spell"
              + " out will be unknown");
    }
    // The generator drops each stem that may join a compound, even one that is a word by itself.
    byte[] simpleRules = COMPOUNDING.matcher(rules).replaceAll("# $1").getBytes(ISO_8859_1);
    Dictionary dictionary =
        parse(
            new ByteArrayInputStream(asDeclared(stems.readAllBytes(), encoding, chosen, entries)),
            simpleRules);
    HunspellList list = new HunspellList(dictionary, entries);
    try {
      new WordFormGenerator(dictionary).generateAllSimpleWords(list::take, list::step);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return encoding;
  }

  /** An editor may have saved the stems in another encoding than the one that the rules name. */
  private static byte[] asDeclared(
      byte[] stems, String encoding, @Nullable Charset chosen, Entries entries) throws IOException {
    String name = encoding.replaceFirst("(?i)^microsoft-", "");
    if (!name.matches("\\w[\\w-]*") || !Charset.isSupported(name)) {
      return stems; // Lucene knows some encodings that Java lacks.
    }
    Charset declared = Charset.forName(name);
    DecodedText text = DecodedText.open(new ByteArrayInputStream(stems), chosen);
    String content = IOUtils.toString(text);
    if (text.notice().isPresent() && !declared.equals(UTF_8)) {
      return stems;
    }
    if (!declared.newEncoder().canEncode(content)) {
      throw new BadInputException(
          "it has letters that "
              + encoding
              + " lacks; save its .aff file as UTF-8, with the line SET UTF-8");
    }
    text.notice().ifPresent(entries::notice);
    return content.getBytes(declared);
  }

  private static Dictionary parse(InputStream stems, byte[] rules) throws IOException {
    try {
      return new Dictionary(
          new ByteArrayInputStream(rules), List.of(stems), false, SortingStrategy.inMemory());
    } catch (ParseException e) {
      throw new BadInputException(
          "line " + e.getErrorOffset() + " of its .aff file: " + e.getMessage() + "; mend it there",
          e);
    } catch (RuntimeException e) {
      throw new BadInputException(
          "not a sound Hunspell dictionary (" + e.getMessage() + "); check it and its .aff file",
          e);
    }
  }

  /** The generator also makes half-affixed forms, which its own checker rejects. */
  private void take(AffixedWord form) {
    stepsSinceForm = 0;
    try {
      if (checker.spell(form.getWord())) {
        entries.add(form.getWord(), 0, 0);
      }
    } catch (BadInputException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void step() {
    if (++stepsSinceForm > MAX_FORMS_A_STEM) {
      throw new UncheckedIOException(
          new BadInputException(
              String.format(
                  Locale.ROOT,
                  "one stem takes more than the limit of %,d affix steps; such a language does not"
                      + " fit a list, so try --from-text on a corpus",
                  MAX_FORMS_A_STEM)));
    }
  }
}
