package org.bloomspell.check.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.Verdict;
import org.bloomspell.check.files.SkipRules;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Settings;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.Failure;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.IgnorePattern;
import org.bloomspell.settings.WordSettings;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.Prose;
import org.jspecify.annotations.Nullable;

/** A file, with the folder that it is in, how to read it, and the words that hold there. */
public record Document(
    Source source,
    Folder folder,
    Syntax syntax,
    List<WordSettings> wordSettings,
    FolderSpeller speller,
    Coverage coverage) {
  public Document withSyntax(Syntax other) {
    return new Document(source, folder, other, wordSettings, speller, coverage);
  }

  public Document withSpeller(FolderSpeller other) {
    return new Document(source, folder, syntax, wordSettings, other, coverage);
  }

  /** Returns what is to be checked of a passage. */
  public Prose prose(Passage passage) {
    return withoutIgnored(
        passage,
        syntax.prose(passage, speller.dictionaries().mayBeEnglish(), source.path().toString()));
  }

  /** Blanks the text that the settings say to skip. */
  public Prose withoutIgnored(Passage passage, Prose prose) {
    BitSet ignored = new BitSet();
    try {
      for (IgnorePattern pattern : folder.settings().ignored()) {
        pattern.markMatches(passage.characters(), ignored);
      }
    } catch (IgnorePattern.TooCostly e) {
      throw new Failure(
          folder.settings().folder().resolve(Settings.FILE)
              + ": on "
              + source.label()
              + ", "
              + e.getMessage());
    }
    for (WordSettings settings : wordSettings) {
      if (!settings.identifiers().isEmpty()) {
        markIdentifiers(passage.characters(), settings.identifiers(), ignored);
      }
    }
    if (ignored.isEmpty()) {
      return prose;
    }
    char[] characters = prose.characters().clone();
    ignored.stream().forEach(at -> characters[at] = ' ');
    return new Prose(characters, prose.code(), prose.fragile(), prose.fixed());
  }

  private static void markIdentifiers(char[] text, Set<String> identifiers, BitSet marked) {
    int start = 0;
    for (int at = 0; at <= text.length; at++) {
      if (at == text.length || !(Character.isLetterOrDigit(text[at]) || text[at] == '_')) {
        if (at > start && identifiers.contains(new String(text, start, at - start))) {
          marked.set(start, at);
        }
        start = at + 1;
      }
    }
  }

  /** Returns the project's own correction of a word in lower case, or null. */
  public @Nullable String correctionOf(String word) {
    for (WordSettings settings : wordSettings) {
      String correction = settings.correctionOf(word);
      if (correction != null) {
        return correction;
      }
    }
    return null;
  }

  /** Returns why a file that begins so is not one that people wrote, or null. */
  public @Nullable String reasonToSkip(String start, long size) {
    return SkipRules.byContent(source, folder, syntax, start, size);
  }

  /** Returns the findings of a whole text, on this thread. */
  public List<Misspelling> inspect(Passages passages, Inspector inspector) throws IOException {
    List<Misspelling> found = new ArrayList<>();
    for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
      found.addAll(inspector.inspect(this, passage));
    }
    found.addAll(unclosedRegion(passages));
    return found;
  }

  /** Returns a finding if a document that has been read to its end leaves checking switched off. */
  public List<Misspelling> unclosedRegion(Passages passages) {
    Passage off = passages.unclosed();
    Verdict verdict =
        new Verdict(Misspelling.Kind.UNCLOSED_REGION, 1, List.of())
            .refused("only you know where the region ends");
    return off == null
        ? List.of()
        : List.of(
            new FindingMaker(this, off)
                .at(0, Passages.OFF.length(), Passages.OFF, TextRole.PROSE, verdict));
  }
}
