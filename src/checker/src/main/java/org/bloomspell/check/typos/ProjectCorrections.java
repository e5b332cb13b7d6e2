package org.bloomspell.check.typos;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.Verdict;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FindingMaker;
import org.bloomspell.check.project.Settings;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.text.Capitals;
import org.bloomspell.text.Passage;
import org.bloomspell.text.WordRules;
import org.bloomspell.text.WordScanner;

/** Adds to the findings the words that a project's settings always correct. */
final class ProjectCorrections {
  private static final Pattern WRAP = Pattern.compile("[ \t]{0,80}\r?\n[ \t*#/>;]{0,80}");

  private ProjectCorrections() {}

  static List<Misspelling> addTo(List<Misspelling> found, Document document, Passage passage) {
    return document.folder().settings().corrections().isEmpty()
            || document.source().fileName().equals(Settings.FILE)
        ? found
        : FindingMaker.merge(corrected(document, passage), found);
  }

  private static List<Misspelling> corrected(Document document, Passage passage) {
    Map<Long, List<Map.Entry<String, String>>> byFirstWord = new HashMap<>();
    for (Map.Entry<String, String> rule : document.folder().settings().corrections().entrySet()) {
      byFirstWord
          .computeIfAbsent(
              new Tokens(rule.getKey().toCharArray()).hashAt(0), key -> new ArrayList<>())
          .add(rule);
    }
    TokenizedPassage page = new TokenizedPassage(document, passage);
    Tokens tokens = page.tokens();
    FindingMaker maker = new FindingMaker(document, passage);
    List<Misspelling> found = new ArrayList<>();

    int done = 0;
    for (int token = 0; token < tokens.size(); token++) {
      int start = tokens.start(token);
      for (Map.Entry<String, String> rule :
          byFirstWord.getOrDefault(tokens.hashAt(token), List.of())) {
        int end = start < done ? -1 : endOf(rule.getKey(), page, start);
        String written =
            end >= 0 && endsAWord(tokens, token, end)
                ? WRAP.matcher(new String(tokens.text(), start, end - start)).replaceAll(" ")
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
                  new Verdict(Misspelling.Kind.TYPO, 1, List.of(correction), 1)));

          done = end;
        }
      }
    }

    return found;
  }

  /** Returns where a phrase would end, if a line end may stand for one of its spaces. */
  private static int endOf(String phrase, TokenizedPassage page, int start) {
    char[] text = page.tokens().text();
    int at = start;
    for (int i = 0; i < phrase.length() && at < text.length; i++) {
      Matcher gap =
          phrase.charAt(i) == ' '
              ? WRAP.matcher(CharBuffer.wrap(text)).region(at, text.length)
              : null;
      at = gap != null && gap.lookingAt() ? gap.end() : at + 1;
    }
    return at;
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
        ? Capitals.like(written, rule.getValue(), rules)
        : rule.getValue();
  }
}
