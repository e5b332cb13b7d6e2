package org.bloomspell.check.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.document.NaturalLanguages;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.markup.Syntax;

/**
 * Finds the parts of a passage that are in none of the dictionaries' languages.
 *
 * <p>Each line gets a score from its words. A clear score decides the line. Otherwise its paragraph
 * decides, then a {@code lang} mark, then the rest of the file and its path.
 */
public final class ForeignText {
  /** A line or a paragraph is clearly foreign at this score, and clearly not at its negative. */
  private static final int CLEAR = 8;

  private static final int FUNCTION_WORD = 5;
  private static final int AMBIGUOUS_FUNCTION_WORD = 2;
  private static final int ACCENTED_WORD = 3;
  private static final int UNKNOWN_WORD = 1;
  private static final int KNOWN_WORD = -1;
  private static final int CLUSTER = 8;

  /** The tags that end a paragraph of HTML or XML. */
  private static final Set<String> BLOCK_TAGS =
      Set.of("p li td th dt dd div h pre title para string entry".split(" ", -1));

  /** The scores of the function words, for one set of dictionaries. */
  public record Scores(NaturalLanguages languages, Map<Long, Integer> byHash) {
    public static Scores of(FolderSpeller speller) {
      NaturalLanguages languages = speller.languages();
      Map<Long, Integer> scores = new HashMap<>();
      for (String word : languages.otherWords()) {
        boolean ambiguous = word.length() == 1 || speller.codeDictionaries().isKnown(word);
        scores.put(
            Tokens.hash(word),
            word.equals("a") || word.equals("i")
                ? 0
                : ambiguous ? AMBIGUOUS_FUNCTION_WORD : FUNCTION_WORD);
      }
      for (String word : languages.ownWords()) {
        scores.put(
            Tokens.hash(word), scores.containsKey(Tokens.hash(word)) ? KNOWN_WORD : -FUNCTION_WORD);
      }
      return new Scores(languages, scores);
    }
  }

  /** Some tokens on one line. */
  private static final class Line {
    int first;
    int end;
    int score;

    /** The part of the score that comes from other languages' function words. */
    int markers;

    /** The sums over the lines of its paragraph. */
    Line paragraph = this;

    boolean isForeign() {
      return score >= CLEAR && markers >= 2 * AMBIGUOUS_FUNCTION_WORD;
    }

    boolean isOwn() {
      return score <= -FUNCTION_WORD;
    }
  }

  private final Document document;
  private final TokenizedPassage page;
  private final Tokens tokens;
  private final BitSet marked;
  private final BitSet foreign = new BitSet();
  private int paragraphs;

  /** Whether it is a translation in a format whose messages need no quotes. */
  private final boolean bareMessages;

  public ForeignText(
      Document document, TokenizedPassage page, IntPredicate isKnown, Scores scores) {
    this.document = document;
    this.page = page;
    this.tokens = page.tokens();
    this.marked = LanguageMarks.inText(document, page, scores.languages());
    int[] ofWord = new int[page.tokens().words()];
    boolean[] isMarker = new boolean[page.tokens().words()];
    for (int word = 0; word < page.tokens().words(); word++) {
      Integer listed = tokens.lengthOf(word) > 7 ? null : scores.byHash().get(tokens.hashOf(word));
      isMarker[word] = listed != null && listed > 0;
      ofWord[word] =
          listed != null
              ? listed
              : isKnown.test(word)
                  ? (tokens.lengthOf(word) > 3 ? KNOWN_WORD : 0)
                  : tokens.isAscii(word) ? UNKNOWN_WORD : ACCENTED_WORD;
    }
    boolean foreignPath = LanguageMarks.inPath(document, scores.languages());
    bareMessages =
        foreignPath && document.source().typeName().matches(".*\\.(?:ya?ml|properties|ini|ftl)");
    if (foreignPath || !marked.isEmpty() || hasCluster(ofWord, isMarker)) {
      decide(lines(ofWord, isMarker), foreignPath);
    }
  }

  /** Most files have no two foreign function words close together, and need no closer look. */
  private boolean hasCluster(int[] ofWord, boolean[] isMarker) {
    int last = -CLUSTER;
    for (int token = 0; token < tokens.size(); token++) {
      if (isMarker[tokens.word(token)] && isInSentence(token)) {
        int score = 0;
        for (int near = Math.max(0, last - 2);
            token - last < CLUSTER && near < Math.min(tokens.size(), token + 3);
            near++) {
          score += ofWord[tokens.word(near)];
        }
        if (score >= FUNCTION_WORD && tokens.word(last) != tokens.word(token)) {
          return true;
        }
        last = token;
      }
    }
    return false;
  }

  /** Returns whether a token is in foreign text. The names in code never are. */
  public boolean contains(int token) {
    return foreign.get(token) && (bareMessages || page.role(token) != TextRole.CODE);
  }

  /** Returns how many paragraphs, comments and messages are foreign. */
  public int paragraphs() {
    return paragraphs;
  }

  /** The keys of a translation are not its text, so foreign text outweighs any code. */
  public void noteCoverage() {
    for (int token = 0; token < tokens.size(); token++) {
      boolean checked =
          !contains(token)
              && (paragraphs == 0
                  || page.role(token).isProseOrComment()
                  || page.role(token) == TextRole.STRING)
              && document.speller().covers(tokens.at(tokens.start(token)));
      document.coverage().note(checked);
      if (checked) {
        return;
      }
    }
  }

  private List<Line> lines(int[] ofWord, boolean[] isMarker) {
    List<Line> lines = new ArrayList<>();
    Line line = new Line();
    Line paragraph = new Line();
    for (int token = 0; token < tokens.size(); token++) {
      int breaks = token == 0 ? 2 : breaksBefore(token);
      if (breaks > 0) {
        paragraph = breaks > 1 ? new Line() : paragraph;
        line = new Line();
        line.first = token;
        line.paragraph = paragraph;
        lines.add(line);
      }
      line.end = token + 1;
      int word = tokens.word(token);
      if (ofWord[word] != 0 && isInSentence(token)) {
        // A capital may start a name, which says nothing of the language around it.
        boolean capital = Character.isUpperCase(tokens.at(tokens.start(token)));
        boolean name =
            capital
                && ofWord[word] > 0
                && (!isMarker[word] || Character.isUpperCase(tokens.at(tokens.start(token) + 1)));
        int score = name ? 0 : ofWord[word];
        line.score += score;
        paragraph.score += score;
        line.markers += isMarker[word] ? score : 0;
        paragraph.markers += isMarker[word] ? score : 0;
      }
    }
    return lines;
  }

  private boolean isInSentence(int token) {
    return (page.isSpaceAfter(token) || page.isSpaceAfter(token - 1))
        && !page.isInName(token)
        && !page.isBesideSymbol(token)
        && page.at(tokens.start(token) - 1) != '-';
  }

  /** Returns 0 if a token continues a line, 1 if it starts one, and more if a paragraph. */
  private int breaksBefore(int token) {
    boolean code = document.syntax() == Syntax.CODE;
    int start = tokens.start(token);
    int breaks = marked.get(start) == marked.get(tokens.start(token - 1)) ? 0 : 2;
    for (int at = tokens.end(token - 1); at < start; at++) {
      char c = page.at(at);
      if (c == '\n' || (c == '\r' && page.at(at + 1) != '\n')) {
        breaks += code ? 2 : 1;
      } else if (code ? c == '"' || c == '#' || (c == '/' && page.at(at - 1) == '/') : c == '|') {
        breaks += 2;
      }
    }
    boolean tag =
        page.at(start - 1) == '<' || (page.at(start - 1) == '/' && page.at(start - 2) == '<');
    return tag && BLOCK_TAGS.contains(tokens.written(token)) ? 2 : breaks;
  }

  private void decide(List<Line> lines, boolean foreignPath) {
    // A file's strings may be foreign while its comments are not, so each role has its own vote.
    Map<TextRole, Integer> votes = new EnumMap<>(TextRole.class);
    boolean anyForeign = foreignPath || !marked.isEmpty();
    for (Line line : lines) {
      anyForeign |= line.paragraph.isForeign() || line.isForeign();
    }
    if (!anyForeign) {
      return;
    }
    for (Line line : lines) {
      votes.merge(
          roleOf(line),
          line.isOwn()
              ? line.first - line.end
              : line.paragraph.isForeign() ? line.end - line.first : 0,
          Integer::sum);
    }
    Line counted = null;
    for (Line line : lines) {
      TextRole role = roleOf(line);
      int vote = votes.getOrDefault(role == TextRole.QUOTED_CODE ? TextRole.PROSE : role, 0);
      boolean expected =
          marked.get(tokens.start(line.first))
              || vote > 0
              || (foreignPath
                  && (vote == 0 || role == TextRole.STRING)
                  && (role != TextRole.COMMENT || bareMessages));
      if (role != TextRole.CODE && isForeign(line, role, expected)) {
        foreign.set(line.first, line.end);
        paragraphs += line.paragraph.equals(counted) || line.paragraph.score <= 0 ? 0 : 1;
        counted = line.paragraph;
      }
    }
  }

  private boolean isForeign(Line line, TextRole role, boolean expected) {
    if (line.isOwn() || line.isForeign()) {
      return line.isForeign();
    }
    if (line.paragraph.isOwn() || line.paragraph.isForeign()) {
      return line.paragraph.isForeign();
    }
    // The examples and comments in a translation are often left in English.
    return expected
        && (bareMessages
            || role.isProse()
            || role == TextRole.STRING
            || line.score >= 0
            || line.markers > 0);
  }

  /** A line that has any prose is prose. */
  private TextRole roleOf(Line line) {
    TextRole role = page.role(line.end - 1);
    for (int token = line.first; token < line.end && !role.isProse() && !role.isSource(); token++) {
      role = page.role(token);
    }
    return role.isProse()
        ? TextRole.PROSE
        : bareMessages && role == TextRole.CODE ? TextRole.STRING : role;
  }
}
