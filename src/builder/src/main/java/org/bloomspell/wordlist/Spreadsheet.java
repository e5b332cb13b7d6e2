package org.bloomspell.wordlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bloomspell.encoding.XmlParsers;
import org.bloomspell.failure.BadInputException;

/** Turns one sheet of an Excel workbook into CSV. */
final class Spreadsheet {
  static final String WORKBOOK = "xl/workbook.xml";

  private static final int MAX_CHARACTERS = 128 << 20;
  private static final int MAX_COLUMNS = 16_384;
  private static final String DAMAGED = "the workbook is damaged; open it and save it again";

  /**
   * How Excel writes a character that XML cannot hold, and an underscore that would look like one.
   */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final ListSource.Siblings parts;
  private final List<String> sharedStrings = new ArrayList<>();
  private long characters;

  private Spreadsheet(ListSource.Siblings parts) {
    this.parts = parts;
  }

  /** Returns the named sheet, or else the only one that is not empty, as marked UTF-8. */
  static InputStream asCsv(ListSource.Siblings parts, MemberChoice member) throws IOException {
    try {
      return new Spreadsheet(parts).sheet(member);
    } catch (XMLStreamException e) {
      throw XmlParsers.explain(e, DAMAGED);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInputException(DAMAGED, e);
    }
  }

  private InputStream sheet(MemberChoice member) throws IOException, XMLStreamException {
    XMLStreamReader xml = open("xl/sharedStrings.xml");
    while (advanceTo(xml, "si")) {
      sharedStrings.add(textOf(xml));
    }
    Map<String, String> targets = new HashMap<>();
    xml = open("xl/_rels/workbook.xml.rels");
    while (advanceTo(xml, "Relationship")) {
      String target = attribute(xml, "Target");
      targets.put(
          attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
    }
    Map<String, String> sheets = new LinkedHashMap<>();
    xml = open(WORKBOOK);
    while (advanceTo(xml, "sheet")) {
      // A short file can use one long string in many cells, so all is measured before any is kept.
      String part = targets.getOrDefault(attribute(xml, "id"), "");
      if (copyRows(open(part), Writer.nullWriter())) {
        sheets.put(attribute(xml, "name"), part);
      }
    }
    String part = sheets.getOrDefault(member.sheet(List.copyOf(sheets.keySet())), "");
    characters = 0;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer csv = new OutputStreamWriter(bytes, UTF_8)) {
      csv.write('\uFEFF');
      copyRows(open(part), csv);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  /** Returns whether any cell is filled. */
  private boolean copyRows(XMLStreamReader xml, Writer csv) throws XMLStreamException, IOException {
    boolean filled = false;
    int column = 0;
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        int wanted = Math.max(column + 1, columnOf(attribute(xml, "r")));
        String value = valueOf(attribute(xml, "t"), textOf(xml));
        if (!value.isEmpty()) {
          count(wanted - column + value.length());
          csv.append(",".repeat(wanted - Math.max(1, column)))
              .append('"')
              .append(value.replace("\"", "\"\""))
              .append('"');
          column = wanted;
          filled = true;
        }
      } else if (xml.isEndElement() && xml.getLocalName().equals("row") && column > 0) {
        csv.append('\n');
        column = 0;
      }
    }
    return filled;
  }

  /** Excel turns the words true and false into truth values. An error such as #N/A is no word. */
  private String valueOf(String type, String stored) {
    return switch (stored.isEmpty() ? "" : type) {
      case "s" -> sharedStrings.get(Integer.parseInt(stored.strip()));
      case "b" -> stored.equals("1") ? "true" : "false";
      case "e" -> "";
      default -> stored;
    };
  }

  /** Returns 28 for AB7. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
      column = Math.min(MAX_COLUMNS, 26 * column + reference.charAt(at) - 'A' + 1);
    }
    return column;
  }

  /** Reads a cell's or a string's text, without its formula and its phonetic guide. */
  private String textOf(XMLStreamReader xml) throws XMLStreamException, BadInputException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
      String name = xml.isStartElement() ? xml.getLocalName() : "";
      phonetic |= name.equals("rPh");
      if (!phonetic && (name.equals("t") || name.equals("v"))) {
        text.append(xml.getElementText());
      }
    }
    count(text.length() + 1);
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void count(int more) throws BadInputException {
    characters += more;
    if (characters > MAX_CHARACTERS) {
      throw new BadInputException(
          "the workbook's text is over the limit of "
              + MAX_CHARACTERS / 1_000_000
              + " million characters; save it as CSV");
    }
  }

  /** A missing part reads as an empty one. */
  private XMLStreamReader open(String part) throws IOException, XMLStreamException {
    XMLInputFactory factory = XmlParsers.factory();
    InputStream in = parts.open(part);
    return in == null
        ? factory.createXMLStreamReader(new StringReader("<none/>"))
        : factory.createXMLStreamReader(in);
  }

  private static boolean advanceTo(XMLStreamReader xml, String element) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
        return true;
      }
    }
    return false;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
