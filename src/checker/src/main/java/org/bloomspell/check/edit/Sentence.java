package org.bloomspell.check.edit;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.markup.Syntax;

/** The text around one word of a paragraph, which shows whether the word is used or only quoted. */
final class Sentence {
  private static final int REACH = 1500;
  private static final int NEARBY = 60;

  private static final Pattern ABOUT_SPELLING =
      Pattern.compile(
          "(?i)\\b(?:sic|typo(?:s|squat\\w*)?|mis-?spel\\w*|spelling|spel(?:t|led))\\b");

  /**
   * A noun or a verb that the name of something follows. After "this" or "each", a noun is the
   * subject of its sentence instead.
   */
  private static final Pattern NAMING =
      Pattern.compile(
          "(?i)(?<!\\b(?:this|that|each|every|an?|no)\\s)\\b(?:"
              + String.join(
                  "|",
                  ("called named titled type enter search\\sfor label(?:l?ed)?"
                       + " (?:user|file|host|nick)?name word term text string phrase"
                       + " pass(?:word|phrase|code)(?:\\sis)? secret token key login user account"
                       + " alias identifier tag branch package module library crate gem plugin"
                       + " command option flag parameter variable field column table host domain"
                       + " folder directory")
                      .split(" ", -1))
              + "):?\\s+$");

  private static final Pattern OPEN_SINGLE_QUOTE =
      Pattern.compile("(?<![\\w)\\]])['‘](?:[^'’]|(?<=\\w)['’](?=\\w)){0,200}+$");
  private static final List<List<String>> QUOTATION_MARKS =
      List.of(
          List.of("“", "”"),
          List.of("«", "»"),
          List.of("‹", "›"),
          List.of("「", "」"),
          List.of("„", "“"),
          List.of("<q>", "</q"),
          List.of("<q ", "</q"),
          List.of("&ldquo;", "&rdquo;"),
          List.of("&lsquo;", "&rsquo;"),
          List.of("&laquo;", "&raquo;"),
          List.of("&#8220;", "&#8221;"));
  private static final Pattern ESCAPED_QUOTE = Pattern.compile("&(?:quot|#34|#x22);");
  private static final Pattern TEXT_COMMAND =
      Pattern.compile("\\\\(?:emph|text\\w\\w|footnote|caption)\\*?$");
  private static final Pattern XML_PARAGRAPH = Pattern.compile("<(/?)(?:p|para|simpara)[\\s>]");

  private final String before;

  private final String after;
  private final String line;

  /** Takes a word's place, and the paragraphs of its text as runs of set bits. */
  Sentence(String text, BitSet paragraphs, int start, int end) {
    int from = start;
    while (from > 0 && start - from < REACH && paragraphs.get(from - 1)) {
      from--;
    }
    int to = end;
    while (to - end < REACH && paragraphs.get(to)) {
      to++;
    }
    before = text.substring(from, start);
    String word = text.substring(start, end);
    after = text.substring(end, to);
    String head = text.substring(Math.max(0, start - REACH), start);
    String tail = text.substring(end, Math.min(text.length(), end + REACH));
    line = head.substring(head.lastIndexOf('\n') + 1) + word + tail.lines().findFirst().orElse("");
  }

  String line() {
    return line;
  }

  /** Returns whether the sentence means the word, and is not quoting it or linking by it. */
  boolean usesWord(Syntax syntax) {
    boolean plain = !isQuoted() && !isReference(syntax);
    return plain
        && switch (syntax) {
          case XML -> isInXmlParagraph();
          case LATEX ->
              !isInside("``", "''")
                  && (!isInside("{", "}")
                      || TEXT_COMMAND.matcher(before.substring(0, before.lastIndexOf('{'))).find());
          case CODE, PLAIN ->
              !isInside("{", "}")
                  && !isInside("<code", "</code")
                  && !isInside("<c>", "</c>")
                  && !line.strip().endsWith("|");
          default -> true;
        };
  }

  private boolean isInside(String opener, String closer) {
    return before.lastIndexOf(opener) > before.lastIndexOf(closer);
  }

  /** A quotation may be a message that a program prints, or somebody's exact words. */
  private boolean isQuoted() {
    return before.chars().filter(c -> c == '"').count() % 2 == 1
        || before.split("`+", -1).length % 2 == 0
        || QUOTATION_MARKS.stream().anyMatch(marks -> isInside(marks.get(0), marks.get(1)))
        || ESCAPED_QUOTE.matcher(before).results().count() % 2 == 1
        || OPEN_SINGLE_QUOTE.matcher(before).find();
  }

  /** In a wiki link, a shortcut link or a cross-reference, the text is also the target. */
  private boolean isReference(Syntax syntax) {
    if (isInside("[[", "]]") || (isInside("<<", ">>") && after.contains(">>"))) {
      return true;
    }
    int close = after.indexOf(']');
    if (!isInside("[", "]") || close < 0) {
      return false;
    }
    boolean ownTarget =
        after.startsWith("](", close)
            || (after.startsWith("][", close) && !after.startsWith("][]", close));
    return !ownTarget || syntax == Syntax.LATEX;
  }

  /**
   * Returns whether the sentence may be about this very spelling: it speaks of spelling, has the
   * right word close by, or gives the word as the name of something.
   */
  boolean namesWord(String fix) {
    String head = before.substring(Math.max(0, before.length() - NEARBY));
    String tail = after.substring(0, Math.min(after.length(), NEARBY));

    return ABOUT_SPELLING.matcher(line + " " + head + " " + tail).find()
        || Pattern.compile("(?i)\\b" + Pattern.quote(fix) + "\\b").matcher(head + " " + tail).find()
        || NAMING.matcher(head).find();
  }

  /** Most XML is settings or data, so only the paragraphs of DocBook, DITA and XHTML count. */
  private boolean isInXmlParagraph() {
    int opener = -1;
    for (Matcher tag = XML_PARAGRAPH.matcher(before); tag.find(); ) {
      opener = tag.group(1).isEmpty() ? tag.start() : -1;
    }
    int lastTag = before.lastIndexOf('<');
    return opener >= 0 && (lastTag == opener || before.startsWith("</", lastTag));
  }
}
