package org.bloomspell.markup.code;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** Ruby. */
final class RubyLexer extends ScriptLexer {
  private static final Set<String> BEFORE_EXPRESSION =
      Set.of(
          ("and begin break case do else elsif ensure if in next not or rescue return then unless"
                  + " until when while")
              .split(" ", -1));
  private static final Pattern HEREDOC =
      Pattern.compile("<<([-~]?)(?:(['\"`])([^\r\n]{0,200}?)\\2|([\\p{L}_]\\w*+))");
  private static final Pattern PERCENT = Pattern.compile("%([qQwWiIrsx]?)[^\\w\\s]");
  private static final Pattern CHARACTER = Pattern.compile("\\?(?:\\\\.|[^\\w\\s])");

  /** After {@code def} or a dot, an operator is the name of a method. */
  private boolean methodNext;

  @Override
  void token() {
    char c = text[at];
    boolean lineStart = Letters.isLineEnd(charAt(at - 1));
    if (c == '\\') {
      skipEscape();
    } else if (c <= ' ') {
      afterOperand &= !Letters.isLineEnd(c);
      afterBareName &= afterOperand;
      at++;
    } else if (c == '#') {
      lineComment();
    } else if (lineStart && sees("=begin")) {
      embeddedDocument("=end");
    } else if (lineStart && sees("__END__")) {
      dataSection();
    } else if (isNameCharacter(c)) {
      word(c);
    } else {
      afterOperand = literal(c) || punctuation(c);
      afterBareName = false;
      methodNext = c == '.' && charAt(at) != '.' && charAt(at - 2) != '.';
    }
  }

  private void word(char first) {
    boolean variable = "@$:".indexOf(charAt(at - 1)) >= 0 && charAt(at - 2) != ':';
    String name = name();
    if ("?!".indexOf(charAt(at)) >= 0 && charAt(at + 1) != '=') {
      at++;
    }
    afterOperand = methodNext || variable || !BEFORE_EXPRESSION.contains(name);
    afterBareName = afterOperand && !variable && !Character.isDigit(first);
    methodNext = !methodNext && name.equals("def");
  }

  /** Consumes a literal, if one starts here. */
  private boolean literal(char c) {
    if (c == '"' || c == '\'' || (c == '`' && !methodNext)) {
      delimited(c != '\'');
      return true;
    }
    if (c == '$' || (c == ':' && "/%`".indexOf(charAt(at + 1)) >= 0 && charAt(at - 1) <= ' ')) {
      at += isNameCharacter(charAt(at + 1)) ? 1 : 2; // Such as $' and :/
      return true;
    }
    Matcher heredoc = c == '<' && !methodNext ? match(HEREDOC) : null;
    if (heredoc != null && (!afterOperand || afterBareName || !heredoc.group(1).isEmpty())) {
      String indent = heredoc.group(1).isEmpty() ? "" : " \t";
      heredoc(heredoc.group(heredoc.group(2) == null ? 4 : 3), indent);
      at = heredoc.end();
      return true;
    }
    boolean mayStartLiteral = !afterOperand || (looksLikeArgument(1) && charAt(at + 1) != '=');
    return !methodNext && mayStartLiteral && operatorLikeLiteral(c);
  }

  private boolean operatorLikeLiteral(char c) {
    int start = at;
    Matcher percent = c == '%' ? match(PERCENT) : null;
    Matcher character = c == '?' ? match(CHARACTER) : null;
    if (percent != null) {
      at = percent.end() - 1;
      delimited("QWIrx".contains(percent.group(1)));
    } else if (character != null) {
      at = character.end();
    } else if (c == '/') {
      boolean ambiguous = afterOperand;
      delimited(true);
      if (ambiguous && at > endOfLine(start)) {
        giveUpAt(start); // The name was probably a variable, and this a division.
      }
    } else if (c == '%') {
      giveUp();
    }
    return at > start;
  }

  private boolean punctuation(char c) {
    at += sees("<<") ? 2 : 1;
    return ")]}".indexOf(c) >= 0;
  }

  @Override
  boolean interpolation() {
    if (sees("#{")) {
      afterOperand = false;
      methodNext = false;
    }
    return nestedCode("#{");
  }
}
