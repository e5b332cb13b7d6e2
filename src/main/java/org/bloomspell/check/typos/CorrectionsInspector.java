package org.bloomspell.check.typos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.bloomspell.check.engine.Document;
import org.bloomspell.check.engine.Found;
import org.bloomspell.check.engine.Inspector;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Settings;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.text.Passage;
import org.bloomspell.text.WordRules;
import org.bloomspell.text.WordScanner;

/** Adds to another inspector's findings the words that a project's settings always correct. */
record CorrectionsInspector(Inspector other, boolean safeFixes) implements Inspector {
  @Override
  public List<Found> inspect(Document document, Passage passage) {
    List<Found> found = other.inspect(document, passage);
    return document.folder().settings().corrections().isEmpty()
            || document.source().fileName().equals(Settings.FILE)
        ? found
        : Found.merge(corrected(document, passage), found);
  }

  private List<Found> corrected(Document document, Passage passage) {
    Map<Long, List<Map.Entry<String, String>>> byFirstWord = new HashMap<>();
    for (Map.Entry<String, String> rule : document.folder().settings().corrections().entrySet()) {
      byFirstWord
          .computeIfAbsent(
              new Tokens(rule.getKey().toCharArray()).hashAt(0), key -> new ArrayList<>())
          .add(rule);
    }
    TokenizedPassage page = new TokenizedPassage(document, passage);
    Tokens tokens = page.tokens();
    Found.Maker maker = new Found.Maker(document, passage);
    List<Found> found = new ArrayList<>();
    boolean usedAsName = false;
    int done = 0;
    for (int token = 0; token < tokens.size(); token++) {
      int start = tokens.start(token);
      for (Map.Entry<String, String> rule :
          byFirstWord.getOrDefault(tokens.hashAt(token), List.of())) {
        int end = start + rule.getKey().length();
        String written =
            start >= done && endsAWord(tokens, token, end)
                ? new String(tokens.text(), start, end - start)
                : "";
        String correction =
            written.equalsIgnoreCase(rule.getKey()) ? styled(rule, written, document) : written;
        if (!correction.equals(written) && new WordScanner(tokens.text(), true).isLanguage(start)) {
          found.add(
              maker.at(
                  start,
                  end,
                  written,
                  page.role(token),
                  new Found.Verdict(Found.Kind.TYPO, 1, List.of(correction))));
          usedAsName |= !page.isPlainWord(token);
          done = end;
        }
      }
    }
    if (safeFixes && !found.isEmpty() && !usedAsName && passage.isWhole()) {
      found.replaceAll(page.fixPolicy()::withFixIfSafe);
    }
    return found;
  }

  private static boolean endsAWord(Tokens tokens, int first, int end) {
    int token = first;
    while (token + 1 < tokens.size() && tokens.end(token) < end) {
      token++;
    }
    return tokens.end(token) == end;
  }

  /** A correction that has capitals of its own keeps them, and any other takes the word's. */
  private static String styled(Map.Entry<String, String> rule, String written, Document document) {
    WordRules rules = document.speller().dictionaries().rules();
    return rules.lower(rule.getValue()).equals(rule.getValue())
            && !rule.getValue().equalsIgnoreCase(written)
        ? TypoSearch.styled(rule.getValue(), written, rules)
        : rule.getValue();
  }

  @Override
  public Inspector prepare(Folder folder, BooleanSupplier cancelled) {
    return new CorrectionsInspector(other.prepare(folder, cancelled), safeFixes);
  }

  @Override
  public long foreignParagraphs() {
    return other.foreignParagraphs();
  }

  @Override
  public long wholeUpTo() {
    return other.wholeUpTo();
  }
}
