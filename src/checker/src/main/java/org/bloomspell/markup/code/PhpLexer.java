package org.bloomspell.markup.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** PHP. Text outside its tags is output, so it is neither comment nor string. */
final class PhpLexer extends Lexer {
  private static final Pattern HEREDOC = Pattern.compile("<<<[ \t]*+(['\"]?)(\\w++)\\1");

  private boolean inCode;

  @Override
  void token() {
    char c = text[at];
    Matcher heredoc = inCode && c == '<' ? match(HEREDOC) : null;
    if (!inCode) {
      inCode = sees("<?php") || sees("<?=");
      at++;
    } else if (sees("?>")) {
      inCode = false;
    } else if (heredoc != null) {
      heredocBody(heredoc.group(2));
    } else if (c == '"' || c == '\'' || c == '`') {
      string(String.valueOf(c), Form.MULTI_LINE, c != '\'');
    } else if (sees("//") || (c == '#' && charAt(at + 1) != '[')) {
      int start = at;
      while (!Letters.isLineEnd(charAt(at)) && !sees("?>")) {
        at++;
      }
      markComment(start);
    } else if (!slashComment(false)) {
      if (c == '_' && sees("__halt_compiler")) {
        giveUp();
      }
      at++;
    }
  }

  /** Code may follow the terminator on its line. */
  private void heredocBody(String terminator) {
    int start = at;
    do {
      at = skipBlanks(nextLine(at));
    } while (at < text.length
        && (!sees(terminator) || isNameCharacter(charAt(at + terminator.length()))));
    markString(start);
  }

  @Override
  boolean interpolation() {
    return nestedCode("${") || (sees("{$") && nestedCode("{"));
  }
}
