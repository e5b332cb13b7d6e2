package org.bloomspell.check.setup;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.project.Source;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.markup.OfficeProse;
import org.bloomspell.markup.Syntax;
import org.bloomspell.wordlist.Archives;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, ready to be read.
 *
 * @param skipped why it is not to be checked, or null
 */
public record OpenedDocument(Document document, Reader text, @Nullable String skipped) {
  public static final String BINARY = "binary";

  private static final Set<String> OFFICE = Set.of("docx", "docm", "dotx", "odt", "ott");

  /** The parts that hold text, as patterns in the order in which they are read. */
  private static final List<String> OFFICE_PARTS =
      List.of(
          "word/document\\d*\\.xml",
          "word/footnotes\\.xml",
          "word/endnotes\\.xml",
          "word/header\\d*\\.xml",
          "word/footer\\d*\\.xml",
          "word/comments\\.xml",
          "content\\.xml",
          "styles\\.xml");

  /** Reads as much of a stream as it takes to detect its type. The caller closes the stream. */
  public static OpenedDocument of(Source source, InputStream in, Projects projects)
      throws IOException {
    DecodedText text =
        DecodedText.open(
            in, projects.options().encoding(), projects.folders().of(source).settings().encoding());
    String start = text.isBinary() ? "" : text.start();
    Document document = projects.document(source, start);
    // Word's lock files, whose names start with ~$, are not documents.
    if (isOffice(source) && text.isBinary() && !source.fileName().startsWith("~$")) {
      return new OpenedDocument(document.withSyntax(Syntax.PLAIN), officeText(source), null);
    }
    boolean maySkip = projects.options().selection().maySkip(source) && !source.isStandardInput();
    return new OpenedDocument(
        document,
        text,
        text.isBinary() ? BINARY : maySkip ? document.reasonToSkip(start, source.size()) : null);
  }

  public static boolean isOffice(Source source) {
    return OFFICE.contains(
        source
            .fileName()
            .substring(source.fileName().lastIndexOf('.') + 1)
            .toLowerCase(Locale.ROOT));
  }

  private static Reader officeText(Source source) throws IOException {
    OfficeProse prose = new OfficeProse();
    List<String> read = new ArrayList<>();
    try (InputStream in = source.open()) {
      Archives.readMembers(
          in,
          OFFICE_PARTS,
          part -> {
            prose.read(part.bytes(), part.name().startsWith("word/"));
            return read.add(part.name());
          });
    }
    if (read.isEmpty()) {
      throw new BadInputException(
          "an archive with no document in it; check that its name is right");
    }
    return new StringReader(prose.text());
  }
}
