package org.bloomspell.check.internal;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.markup.Syntax;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.Prose;

/** A file, with the folder that it is in, how to read it, and the words that hold there. */
public record Document(Source source, Folder folder, Syntax syntax, Proofreader proofreader) {
  /** Returns what is to be checked of a passage. */
  public Prose prose(Passage passage) {
    return withoutIgnored(
        passage, syntax.prose(passage, proofreader.dictionaries().mayBeEnglish()));
  }

  /** Blanks the text that the settings say to skip. */
  public Prose withoutIgnored(Passage passage, Prose prose) {
    if (folder.settings().ignored().isEmpty()) {
      return prose;
    }
    char[] characters = prose.characters().clone();
    for (Pattern pattern : folder.settings().ignored()) {
      for (Matcher found = pattern.matcher(CharBuffer.wrap(passage.characters())); found.find(); ) {
        Arrays.fill(characters, found.start(), found.end(), ' ');
      }
    }
    return new Prose(characters, prose.code(), prose.fragile());
  }

  /** Returns the findings of a whole text, on this thread. */
  public List<Found> inspect(Reader text, Inspector inspector) throws IOException {
    List<Found> found = new ArrayList<>();
    Passages passages = syntax.passages(text, inspector.places());
    for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
      found.addAll(inspector.inspect(this, passage));
    }
    return found;
  }

  /** Returns its path from its repository's root, or else its name made plain. */
  public String pathInRepository() {
    Path root = source.isStandardInput() ? null : folder.repository();
    return (root == null ? source.path().normalize() : root.relativize(source.absolute()))
        .toString()
        .replace(File.separatorChar, '/');
  }
}
