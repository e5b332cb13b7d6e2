package org.bloomspell.markup;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bloomspell.text.BadInputException;
import org.bloomspell.text.Passages;

/** Takes the text out of the XML of a Word or OpenDocument file, a paragraph a line. */
public final class OfficeProse {
  /** Deleted text, field codes, comments, formulas, and the twin that Word keeps of a drawing. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "del",
          "moveFrom",
          "instrText",
          "Fallback",
          "oMath",
          "pPr",
          "posOffset",
          "align",
          "tracked-changes",
          "annotation",
          "note-citation",
          "binary-data");

  private static final Set<String> GAPS = Set.of("tab", "br", "cr", "s", "line-break", "sym");

  /** In the order in which they open, since a footnote or a text box stands inside another. */
  private final List<StringBuilder> paragraphs = new ArrayList<>();

  private final Deque<StringBuilder> open = new ArrayDeque<>();
  private long size;

  /** Adds the paragraphs of one part of the file. */
  public void read(InputStream part) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(part);
      int skipping = 0;
      while (xml.hasNext()) {
        xml.next();
        if (skipping > 0 || (xml.isStartElement() && LEFT_OUT.contains(xml.getLocalName()))) {
          skipping += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        } else {
          take(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw e.getNestedException() instanceof BadInputException cause
          ? cause
          : new BadInputException("its content is damaged; open it and save it again", e);
    }
  }

  private void take(XMLStreamReader xml) throws BadInputException {
    String name = xml.hasName() ? xml.getLocalName() : "";
    if (name.equals("p") || name.equals("h")) {
      if (xml.isEndElement()) {
        open.pop();
        return;
      }
      open.push(new StringBuilder());
      paragraphs.add(open.getFirst());
      size++;
    } else if (!open.isEmpty()) {
      String more =
          xml.isCharacters()
              ? xml.getText()
              : !xml.isStartElement()
                  ? ""
                  : GAPS.contains(name) ? " " : name.equals("noBreakHyphen") ? "-" : "";
      open.getFirst().append(more.replace('\n', ' ').replace('\r', ' '));
      size += more.length();
    }
    if (size > Passages.MAX_WHOLE) {
      throw new BadInputException(
          "its text is past the limit of "
              + (Passages.MAX_WHOLE >> 20)
              + " million characters; save it as plain text");
    }
  }

  public String text() {
    return String.join("\n", paragraphs);
  }
}
