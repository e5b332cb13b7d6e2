package org.bloomspell.markup.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** The POSIX shell, Bash, ksh and Zsh. */
final class ShellLexer extends Lexer {
  private static final Pattern HEREDOC =
      Pattern.compile(
          "<<(-?)[ \t]*+((?:'[^'\r\n]{0,200}'|\"[^\"\r\n]{0,200}\"|[^\\s;&|<>()'\"`]){1,200})");

  /** A script that ends early may carry data after that. */
  private static final Pattern FINAL_EXIT = Pattern.compile("(?:exit\\b|exec +[a-z/])");

  private static final Pattern ZSH_GLOB_FLAG = Pattern.compile("#[\\w.,-]{1,20}[()]");

  /** The end of the last escape or quotation. A word goes on there, even after a space. */
  private int wordGoesOnAt = -1;

  @Override
  void token() {
    char c = text[at];
    boolean wordStart = at != wordGoesOnAt && " \t\r\n;&|(".indexOf(charAt(at - 1)) >= 0;
    if (c == '#' && wordStart) {
      comment();
    } else if (sees("<<<")) {
      at += 3;
    } else if (sees("<<")) {
      heredoc();
    } else if (sees("((")) {
      arithmetic();
    } else if (quotation(false)) {
      wordGoesOnAt = at;
    } else {
      // A pattern of a case statement ends with an unpaired parenthesis.
      if ((wordStart && isNested() && sees("case "))
          || (c == 'e' && Letters.isLineEnd(charAt(at - 1)) && match(FINAL_EXIT) != null)) {
        giveUp();
      }
      at++;
    }
  }

  private void comment() {
    if (charAt(at - 1) == '(' && match(ZSH_GLOB_FLAG) != null) {
      at++;
      return;
    }
    if (charAt(at - 1) == '(' || charAt(at - 1) == '|') {
      giveUp(); // In a pattern it is no comment.
    }
    lineComment();
  }

  private void heredoc() {
    Matcher opener = match(HEREDOC);
    if (opener == null) {
      giveUp();
      at += 2;
      return;
    }
    heredoc(opener.group(2).replaceAll("['\"\\\\]", ""), opener.group(1).isEmpty() ? "" : "\t");
    at = opener.end();
  }

  /** Here a hash sign gives a number's base, and two angle brackets shift. */
  private void arithmetic() {
    int depth = 0;
    do {
      if (!quotation(false)) {
        depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
        if (sees("<<") && charAt(at + 2) > ' ' && !Character.isDigit(charAt(at + 2))) {
          giveUp(); // These may be two subshells, and a here-document.
        }
        at++;
      }
    } while (depth > 0 && at < text.length);
  }

  /** Consumes an escape, a quotation or a substitution, if one starts here. */
  private boolean quotation(boolean inDoubleQuotes) {
    char c = text[at];
    if (c == '\\') {
      skipEscape();
    } else if (c == '"') {
      string("\"", Form.MULTI_LINE, true);
    } else if (c == '\'' || sees("$'")) {
      if (inDoubleQuotes && !isClosedBeforeBrace()) {
        giveUp(); // Shells disagree on whether this is a quote.
      }
      string(c == '$' ? 2 : 1, "'", c == '$' ? Form.MULTI_LINE : Form.RAW_MULTI_LINE, false);
    } else {
      return substitution(inDoubleQuotes);
    }
    return true;
  }

  private boolean isClosedBeforeBrace() {
    int end = at + (text[at] == '$' ? 2 : 1);
    while ("'\"}\n".indexOf(charAt(end)) < 0) {
      end++;
    }
    return charAt(end) == '\'';
  }

  private boolean substitution(boolean inDoubleQuotes) {
    int start = at;
    if (text[at] == '`') {
      string("`", Form.MULTI_LINE, false);
    } else if (sees("$$")) {
      at += 2;
    } else if (sees("$((") && enterNesting()) {
      at++;
      arithmetic();
      leaveNesting();
    } else if (sees("$(")) {
      nestedCode("$(");
    } else if (sees("${") && enterNesting()) {
      at += 2;
      while (at < text.length && text[at] != '}') {
        if (!quotation(inDoubleQuotes)) {
          at++;
        }
      }
      at++;
      leaveNesting();
    }
    return at > start;
  }

  @Override
  boolean interpolation() {
    return substitution(true);
  }

  @Override
  boolean isRunByShell() {
    return true;
  }
}
