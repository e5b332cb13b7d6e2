package org.bloomspell.encoding;

import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.bloomspell.failure.BadInputException;

/** Opens XML under the same limits on every version of Java. */
public final class XmlParsers {
  private static final int MAX_NESTING = 1000;
  private static final int MAX_ATTRIBUTES = 10_000;

  private XmlParsers() {}

  /**
   * From version 24, Java allows only 100,000 references such as <code>&amp;</code>. With no DTD
   * they cannot multiply, so they need no limit.
   */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxElementDepth", MAX_NESTING);
    factory.setProperty("jdk.xml.elementAttributeLimit", MAX_ATTRIBUTES);
    return factory;
  }

  /** Returns the real cause of a failure, or else a message that the file is damaged. */
  public static BadInputException explain(XMLStreamException failure, String damaged) {
    if (failure.getNestedException() instanceof BadInputException cause) {
      return cause;
    }
    // The JDK's messages for its limits start with this code, whatever the locale.
    return new BadInputException(
        String.valueOf(failure.getMessage()).contains("JAXP0001")
            ? String.format(
                Locale.ROOT,
                "its XML is over the limits of %,d levels of nesting and %,d attributes; save it in"
                    + " another format",
                MAX_NESTING,
                MAX_ATTRIBUTES)
            : damaged,
        failure);
  }
}
