package org.bloomspell.markup.code;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** Perl. Formats are not modelled, nor a slash whose meaning depends on a function's prototype. */
final class PerlLexer extends ScriptLexer {
  private static final Set<String> BEFORE_EXPRESSION =
      Set.of(
          ("and cmp eq ge grep gt if join le lt map ne not or print push return split unless until"
                  + " when while x xor")
              .split(" ", -1));
  private static final Set<String> ONE_PART = Set.of("q", "qq", "qw", "qx", "qr", "m");
  private static final Set<String> TWO_PARTS = Set.of("s", "tr", "y");
  private static final Pattern HEREDOC =
      Pattern.compile("<<(~?)(?: *(['\"`])([^\r\n]{0,200}?)\\2|\\\\?([\\p{L}_]\\w*+))");
  private static final Pattern HASH_KEY = Pattern.compile("\\s{0,80}(?:=>|[})])");
  private static final Pattern FORMAT = Pattern.compile("format(?: +\\w+)? *=[ \t]*[\r\n]");

  private boolean afterBrace;
  private boolean afterSub;

  @Override
  void token() {
    char c = text[at];
    if (c <= ' ') {
      at++;
    } else if (c == '#') {
      lineComment();
    } else if (c == '='
        && Letters.isLineEnd(charAt(at - 1))
        && Letters.isAsciiLetter(charAt(at + 1))) {
      embeddedDocument("=cut");
    } else if (isNameCharacter(c)) {
      word(c);
      afterBrace = false;
    } else {
      afterOperand = literal(c) || ")]}".indexOf(text[at++]) >= 0;
      afterBareName = false;
      afterSub = false;
      afterBrace = c == '}';
    }
  }

  private void word(char first) {
    if (first == 'f' && match(FORMAT) != null) {
      giveUp();
    }
    // A method, a package's member, a file test such as -s, or the name of a subroutine.
    boolean qualified =
        afterSub
            || (at > 1 && (sees("->", at - 2) || sees("::", at - 2)))
            || (charAt(at - 1) == '-' && first == 's');
    String name = name();
    afterOperand = qualified || !BEFORE_EXPRESSION.contains(name);
    afterBareName = afterOperand && !qualified && !Character.isDigit(first);
    afterSub = name.equals("sub");
    boolean quoting = ONE_PART.contains(name) || TWO_PARTS.contains(name);
    if (name.equals("__END__") || name.equals("__DATA__")) {
      dataSection();
    } else if (quoting && !qualified && match(HASH_KEY) == null) {
      quoteOperator(TWO_PARTS.contains(name));
    } else if (afterBareName && charAt(at) == '\'') {
      giveUp(); // It may be the old separator of packages.
    }
  }

  private void quoteOperator(boolean twoParts) {
    boolean bracketed = part();
    if (twoParts && at < text.length) {
      at -= bracketed ? 0 : 1;
      part();
    }
    skipName();
    afterBareName = false;
  }

  /** Consumes one delimited part, and returns whether it was in brackets. */
  private boolean part() {
    int start = at;
    while (at < text.length && text[at] <= ' ') {
      at++;
    }
    char open = charAt(at);
    if ((at > start && open == '#') || isNameCharacter(open) || open == ',' || open == ';') {
      giveUpAt(start);
    }
    delimited(false);
    return "([{<".indexOf(open) >= 0;
  }

  /** Consumes a literal or a variable, if one starts here. */
  private boolean literal(char c) {
    if (c == '"' || c == '\'' || c == '`') {
      delimited(false);
      return true;
    }
    if (c == '$' || ("@%&*".indexOf(c) >= 0 && isNameCharacter(charAt(at + 1)))) {
      variable();
      return true;
    }
    Matcher heredoc = c == '<' ? match(HEREDOC) : null;
    if (heredoc != null) {
      String indent = heredoc.group(1).isEmpty() ? "" : " \t";
      heredoc(heredoc.group(heredoc.group(2) == null ? 4 : 3), indent);
      at = heredoc.end();
      return true;
    }
    if (sees("++") || sees("--") || sees("&&")) {
      at++;
      if (afterOperand && c != '&') {
        at++;
        return true;
      }
    }
    return c == '/' && slash();
  }

  /** Punctuation variables include $#, $' and $". */
  private void variable() {
    at++;
    if ("#'\"`/\\".indexOf(charAt(at)) >= 0) {
      at++;
    }
    skipName();
    if (charAt(at) == '\'' && Letters.isAsciiLetter(charAt(at + 1))) {
      giveUp();
    }
  }

  private boolean slash() {
    if (!afterOperand) {
      delimited(false);
      skipName();
      return true;
    }
    boolean definedOr = sees("//");
    if (looksLikeArgument(definedOr ? 2 : 1)
        || (afterBrace && charAt(at - 1) <= ' ' && charAt(at + (definedOr ? 2 : 1)) > ' ')) {
      giveUp();
    }
    at += definedOr ? 1 : 0;
    return false;
  }
}
