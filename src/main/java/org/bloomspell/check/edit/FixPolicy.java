package org.bloomspell.check.edit;

import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bloomspell.check.engine.Document;
import org.bloomspell.check.engine.Found;
import org.bloomspell.check.engine.TextRole;
import org.bloomspell.markup.Syntax;
import org.bloomspell.markup.code.CodeRegions;
import org.bloomspell.suggest.IrregularForms;
import org.jspecify.annotations.Nullable;

/**
 * The only judge of whether a typo may be fixed without asking. The command, the patch and the
 * language server all take its answer.
 *
 * <p>A place is unsafe unless it is known to be prose: in a file that is a document or source code,
 * in a paragraph or a comment that only people read, and in a sentence that does not quote it. One
 * policy judges one whole file, on one thread.
 */
public final class FixPolicy {
  /** Any other file that is read as plain text may be code in a language that we do not know. */
  private static final Pattern PLAIN_PROSE_NAME =
      Pattern.compile(
          "(?i).*\\.te?xt|readme|news|todo|history|change(s|log)|contributing|install|faq");

  private final Document document;
  private final String text;
  private final EditGuard guard;
  private final BitSet prose;
  private @Nullable BitSet leftAlone;

  /** Takes a file's whole text, and its comments and strings if it is source code. */
  public FixPolicy(Document document, String text, @Nullable CodeRegions code) {
    this.document = document;
    this.text = text;
    this.guard = new EditGuard(document, text, code);
    this.prose = findProse(code);
  }

  private BitSet findProse(@Nullable CodeRegions code) {
    if (!isDocumentOrCode() || ProtectedFiles.contains(document, text)) {
      return new BitSet();
    }
    return code == null
        ? Paragraphs.ofDocument(text, document.syntax())
        : Paragraphs.ofComments(text, code);
  }

  private boolean isDocumentOrCode() {
    String name = document.source().typeName();
    return switch (document.syntax()) {
      case PLAIN -> PLAIN_PROSE_NAME.matcher(name).matches();
      case LATEX -> !name.matches("(?i).*\\.(sty|cls|dtx)");
      case MARKDOWN, MDX, HTML, XML, RST, ASCIIDOC, ORG, COMMIT, CODE -> true;
      // Their text is held in strings, and a catalog's originals are keys.
      case NOTEBOOK, GETTEXT -> false;
      // Their paragraphs are not separated from the arguments of their macros.
      case TYPST, MAN -> false;
    };
  }

  /** Returns a finding, marked as safe to fix if its first suggestion may be written unasked. */
  public Found withFixIfSafe(Found found) {
    // A fix is safe only in the very text that was judged.
    return allows(found, found.suggestions().get(0)) ? found.safeIn(text.hashCode()) : found;
  }

  private boolean allows(Found found, String fix) {
    int start = found.start();
    int end = found.end();
    TextRole expected = document.syntax() == Syntax.CODE ? TextRole.COMMENT : TextRole.PROSE;
    if (found.role() != expected || !prose.get(start) || guard.refusal(found, fix).isPresent()) {
      return false;
    }
    // A regular ending on "set" is one letter from "settled", and may mean either.
    if (!IrregularForms.of(found.word().toLowerCase(Locale.ROOT)).stream()
        .allMatch(fix::equalsIgnoreCase)) {
      return false;
    }
    Sentence sentence = new Sentence(text, prose, start, end);
    return sentence.usesWord(document.syntax(), fix)
        && !isLeftAloneByOthers(found, sentence.line());
  }

  private boolean isLeftAloneByOthers(Found found, String line) {
    if (leftAlone == null) {
      leftAlone = OtherCheckerMarks.find(text, document.wordSettings());
    }
    return !leftAlone.get(found.start(), found.end()).isEmpty()
        || document.wordSettings().stream().anyMatch(other -> other.protects(found.word(), line));
  }
}
