package org.bloomspell.check.edit;

import java.util.BitSet;
import java.util.Locale;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.text.Passage;
import org.bloomspell.text.WordScanner;
import org.jspecify.annotations.Nullable;

/**
 * Says which places of one whole file are known to be prose: in a document or source code, in a
 * paragraph or a comment that only people read, and in a sentence that does not quote the word.
 */
final class EditablePlaces {
  static final String IN_NAME = "it is in a name, which other code may use";

  private final Document document;
  private final String text;
  private final TokenizedPassage page;
  private final Tokens tokens;
  private final @Nullable String fileRefusal;
  private final Lazy<BitSet> prose;
  private final Lazy<BitSet> leftAlone;
  private final Lazy<WordUses> uses;

  EditablePlaces(Document document, Passage passage) {
    this.document = document;
    this.page = new TokenizedPassage(document, passage);
    this.tokens = page.tokens();
    this.text = page.written();
    this.prose = new Lazy<>(page::editable);
    this.leftAlone = new Lazy<>(() -> OtherCheckerMarks.find(text, document.wordSettings()));
    this.uses = new Lazy<>(() -> new WordUses(text));
    this.fileRefusal =
        document.syntax().isEdited(document.source().typeName())
            ? ProtectedFiles.refusal(document, text, at -> isCode() && page.regions().isString(at))
            : "this kind of file is not edited";
  }

  String text() {
    return text;
  }

  private boolean isCode() {
    return document.syntax() == Syntax.CODE;
  }

  /** Returns why a word may not be edited where it stands, or null if it may. */
  @Nullable String refusal(int start, int end, String fix) {
    int token = tokens.startingAt(start);
    if (token < 0 || !new WordScanner(tokens.text(), true).isLanguage(start)) {
      return "it is not prose";
    }
    TextRole role = page.role(token);
    if (role == TextRole.STRING || role == TextRole.QUOTED_PROSE) {
      return "it is in a string, which a program may compare";
    }
    boolean option = page.at(start - 1) == '-' && " \t\r\n-[(".indexOf(page.at(start - 2)) >= 0;
    if (!page.isPlainWord(token) || (option && !Character.isLetter(page.at(start - 3)))) {
      return IN_NAME;
    }
    if (fileRefusal != null) {
      return fileRefusal;
    }
    if (role != (isCode() ? TextRole.COMMENT : TextRole.PROSE) || !prose.get().get(start)) {
      return isCode() && !page.regions().isCertainComment(start)
          ? "it is not certain that this is a comment"
          : "it is in a heading, a quotation, an example or a directive";
    }
    Sentence sentence = new Sentence(text, prose.get(), start, end);
    if (!sentence.usesWord(document.syntax())) {
      return "it is quoted, linked or marked up";
    }
    if (sentence.namesWord(fix)) {
      return "the sentence may be about this spelling";
    }
    return isLeftAloneByOthers(start, end, sentence.line())
        ? "another checker is told to leave it alone"
        : null;
  }

  private boolean isLeftAloneByOthers(int start, int end, String line) {

    String word = text.substring(start, end);
    return !leftAlone.get().get(start, end).isEmpty()
        || document.wordSettings().stream().anyMatch(other -> other.protects(word, line));
  }

  /**
   * Returns the first line on which a word stands, will not be edited, and may depend on one use of
   * it; or 0. A real word elsewhere is a coincidence, unless it has one of the same neighbours.
   *
   * @param own whether that use is in this file
   * @param editable whether a run would edit this file at all
   */
  int lineOfDependent(Use use, boolean own, boolean editable) {

    return uses.get()
        .firstLine(
            use,
            (start, sameWording) ->
                (sameWording || own || !use.real())
                    && (!editable
                        || refusal(start, start + use.word().length(), use.fix()) != null));
  }

  Use useOf(Misspelling found) {
    int first = tokens.startingAt(found.start());
    int next = first;
    while (next < tokens.size() && tokens.start(next) < found.end()) {
      next++;
    }
    return new Use(
        found.word().toLowerCase(Locale.ROOT),
        found.suggestions().get(0),
        tokens.hashAt(first - 1),
        tokens.hashAt(next),
        document.source().fileName(),
        found.verdict().isProjectRule());
  }

  /** Returns whether a known word stands on either side of a word, with a space between. */
  boolean isInSentence(int start) {
    int token = tokens.startingAt(start);
    return (page.isSpaceAfter(token - 1) && isKnown(token - 1))
        || (page.isSpaceAfter(token) && isKnown(token + 1));
  }

  /** Returns whether a word has a capital between two words that have none, as a name would. */
  boolean isLikeAName(int start) {
    int token = tokens.startingAt(start);
    return Character.isUpperCase(page.at(start))
        && page.isSpaceAfter(token - 1)
        && Character.isLowerCase(page.at(tokens.start(token - 1)))
        && !(page.isSpaceAfter(token) && Character.isUpperCase(page.at(tokens.start(token + 1))));
  }

  private boolean isKnown(int token) {
    String word = tokens.written(token).toUpperCase(Locale.ROOT);
    return word.length() < 3 || document.speller().codeDictionaries().isKnown(word);
  }

  boolean isHyphenated(int start, int end) {
    return page.at(start - 1) == '-'
        || (page.at(end) == '-' && Character.isLetter(page.at(end + 1)));
  }

  /** Returns whether a word follows "a" or "an", and its correction needs the other. */
  boolean followsWrongArticle(int start, String word, String fix) {
    int token = tokens.startingAt(start);
    String article = token == 0 ? "" : tokens.written(token - 1).toLowerCase(Locale.ROOT);
    return startsWithVowel(word) != startsWithVowel(fix)
        && article.equals(startsWithVowel(fix) ? "a" : "an");
  }

  private static boolean startsWithVowel(String word) {
    return "aeiouAEIOU".indexOf(word.charAt(0)) >= 0;
  }

  /** A script may pass its comments to a shell, as "make help" does. An apostrophe breaks that. */
  boolean couldBreak(Misspelling found, String fix) {
    return new EditGuard(document, text, page::regions).refusal(found, fix).isPresent()
        || (isCode() && page.regions().isRunByShell() && fix.indexOf('\'') >= 0);
  }
}
