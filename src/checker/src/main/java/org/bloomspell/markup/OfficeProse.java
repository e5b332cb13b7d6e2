package org.bloomspell.markup;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bloomspell.encoding.XmlParsers;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.text.Passages;

/**
 * Takes the text that a person sees out of the XML of a Word or OpenDocument file, a paragraph a
 * line. Comments and the descriptions of pictures come last.
 */
public final class OfficeProse {
  /**
   * Deleted text, formulas, the twin that Word keeps of a drawing, and notes' numbers and authors.
   */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "del",
          "moveFrom",
          "Fallback",
          "oMath",
          "pPr",
          "rPrChange",
          "tracked-changes",
          "note-citation",
          "binary-data",
          "creator",
          "creator-initials",
          "date",
          "date-string",
          "hidden-text");

  private static final Set<String> GAPS =
      Set.of("tab", "ptab", "br", "cr", "s", "line-break", "sym", "drawing", "pict", "frame");

  /** Word's marks for a run that is hidden, or is not to be proofread. */
  private static final Set<String> UNCHECKED = Set.of("noProof", "vanish");

  /** In the order in which they open, since a footnote or a text box stands inside another. */
  private final List<StringBuilder> paragraphs = new ArrayList<>();

  private final List<StringBuilder> asides = new ArrayList<>();
  private final Deque<StringBuilder> open = new ArrayDeque<>();
  private long size;
  private boolean inComment;
  private boolean inUncheckedRun;
  private boolean inWordText;

  /** Adds the paragraphs of one part of the file. Word keeps all its text in t elements. */
  public void read(InputStream part, boolean word) throws IOException {

    try {
      XMLStreamReader xml = XmlParsers.factory().createXMLStreamReader(part);
      int skipping = 0;
      while (xml.hasNext()) {
        xml.next();
        if (skipping > 0 || (xml.isStartElement() && LEFT_OUT.contains(xml.getLocalName()))) {
          skipping += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        } else if (xml.isStartElement()) {
          start(xml, word);
        } else if (xml.isEndElement()) {
          end(xml.getLocalName(), word);
        } else if (xml.isCharacters() && (inWordText || !word)) {
          append(inUncheckedRun ? " ".repeat(xml.getTextLength()) : xml.getText());
        }
      }
    } catch (XMLStreamException e) {
      throw XmlParsers.explain(e, "its content is damaged; open it and save it again");
    }
  }

  private static boolean isDescription(String name, boolean word) {
    return !word && (name.equals("title") || name.equals("desc"));
  }

  private void start(XMLStreamReader xml, boolean word) throws BadInputException {
    String name = xml.getLocalName();
    if (name.equals("p") || name.equals("h") || isDescription(name, word)) {
      openParagraph(inComment || isDescription(name, word));
    } else if (name.equals("docPr")) {
      for (String attribute : List.of("title", "descr")) {
        String description = xml.getAttributeValue(null, attribute);
        if (description != null) {
          openParagraph(true);
          append(description);
          open.pop();
        }
      }
    } else if (UNCHECKED.contains(name)) {
      String value = requireNonNullElse(xml.getAttributeValue(null, "val"), "true");
      inUncheckedRun |= !Set.of("0", "false", "off").contains(value);
    } else if (GAPS.contains(name) || name.equals("noBreakHyphen")) {
      append(GAPS.contains(name) ? " " : "-");
    }
    inComment |= name.equals("annotation");
    inUncheckedRun &= !name.equals("r");
    inWordText = name.equals("t");
  }

  private void end(String name, boolean word) {
    if (name.equals("p") || name.equals("h") || isDescription(name, word)) {
      open.pop();
    }
    inComment &= !name.equals("annotation");
    inUncheckedRun &= !name.equals("r");
    inWordText = false;
  }

  private void openParagraph(boolean aside) throws BadInputException {
    open.push(new StringBuilder());
    (aside ? asides : paragraphs).add(open.getFirst());
    grow(1);
  }

  private void append(String text) throws BadInputException {
    if (!open.isEmpty()) {
      open.getFirst().append(text.replace('\n', ' ').replace('\r', ' '));
      grow(text.length());
    }
  }

  private void grow(int characters) throws BadInputException {
    size += characters;
    if (size > Passages.MAX_WHOLE) {
      throw new BadInputException(
          "its text is over the limit of "
              + (Passages.MAX_WHOLE >> 20)
              + " million characters; save it as plain text");
    }
  }

  public String text() {
    return Stream.concat(paragraphs.stream(), asides.stream()).collect(Collectors.joining("\n"));
  }
}
