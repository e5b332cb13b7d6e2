package org.bloomspell.wordlist;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bloomspell.encoding.Lines;
import org.bloomspell.encoding.XmlParsers;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.text.Letters;

/** Reads the lists of Android's keyboards: XML of {@code w} elements, and the combined form. */
final class AndroidList {
  private static final Pattern XML = Pattern.compile("<wordlist[\\s>]");

  /** A word may hold a comma, so it ends only where another field begins. */
  private static final Pattern ENTRY = Pattern.compile("word=(.*?)(,\\w+=.*)?");

  private static final Pattern OTHER_LINE =
      Pattern.compile(
          "(dictionary|bigram|ngram|shortcut|prev_word\\[\\d]|beginning_of_sentence)=.*");

  /** Frequencies are logarithms to this base. */
  private static final double STEP = 1.15;

  private AndroidList() {}

  static boolean isOne(Sample sample) {
    return isXml(sample)
        ? XML.matcher(sample.text()).find()
        : sample.count(line -> line.startsWith("word=") && line.contains(",f=")) > 0
            && sample.mostly(
                line -> line.startsWith("word=") || OTHER_LINE.matcher(line).matches());
  }

  private static boolean isXml(Sample sample) {
    return sample.first().startsWith("<");
  }

  static void read(Reader reader, Sample sample, Entries entries) throws IOException {
    if (!isXml(sample)) {
      readCombined(new Lines(reader), entries);
      return;
    }
    try {
      // A blank line above the declaration is common enough, though XML forbids it.
      reader.skip(sample.text().indexOf('<'));
      readXml(XmlParsers.factory().createXMLStreamReader(reader), entries);
    } catch (XMLStreamException e) {
      String place =
          e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
      throw XmlParsers.explain(e, place + "broken XML; fix it there");
    }
  }

  private static void readXml(XMLStreamReader xml, Entries entries)
      throws XMLStreamException, BadInputException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("w")) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          fields.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        String word = fields.containsKey("word") ? fields.get("word") : xml.getElementText();
        take(word, fields, xml.getLocation().getLineNumber(), entries);
      }
    }
  }

  private static void readCombined(Lines lines, Entries entries) throws IOException {
    for (String next = lines.next(); next != null; next = lines.next()) {
      String line = Letters.trim(next);
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        Map<String, String> fields = new HashMap<>();
        for (String field : requireNonNullElse(entry.group(2), "").split(",", -1)) {
          String[] sides = field.split("=", 2);
          fields.put(sides[0], sides[sides.length - 1]);
        }
        take(entry.group(1), fields, lines.number(), entries);
      } else if (line.isEmpty()
          || Sample.isComment(line, false)
          || OTHER_LINE.matcher(line).matches()) {
        entries.skip();
      } else {
        throw new BadInputException(
            "line "
                + lines.number()
                + ": "
                + Entries.quote(line)
                + " is not a line of an Android list, such as word=apple,f=100; fix it there");
      }
    }
  }

  /** A frequency of 0 marks a word that is no typo, but must not be suggested. */
  private static void take(String word, Map<String, String> fields, long line, Entries entries)
      throws BadInputException {
    double frequency = Counts.parse(fields.getOrDefault("f", ""));
    if ("true".equals(fields.get("not_a_word"))) {
      entries.skip();
    } else if (frequency == 0 || "true".equals(fields.get("possibly_offensive"))) {
      entries.add(word, Entries.NEVER_SUGGESTED, line);
    } else {
      entries.add(word, StrictMath.pow(STEP, frequency), line);
    }
  }
}
