package org.bloomspell.markup.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** R, TOML, Terraform and CMake, where a hash sign outside a string starts a comment. */
final class HashCommentLexer extends Lexer {
  private static final Pattern R_RAW_STRING = Pattern.compile("[rR](['\"])(-*+)([(\\[{])");
  private static final Pattern TERRAFORM_HEREDOC = Pattern.compile("<<-?([\\w-]++)");
  private static final Pattern CMAKE_BRACKET = Pattern.compile("(#?)\\[(=*+)\\[");

  private final String language;

  HashCommentLexer(String language) {
    this.language = language;
  }

  @Override
  void token() {
    char c = text[at];
    boolean consumed =
        switch (language) {
          case "r" -> literalOfR(c);
          case "toml" -> literalOfToml(c);
          case "tf" -> literalOfTerraform(c);
          default -> literalOfCmake(c);
        };
    if (!consumed && c == '#') {
      lineComment();
    } else if (!consumed) {
      at++;
    }
  }

  private boolean literalOfR(char c) {
    Matcher raw =
        (c == 'r' || c == 'R') && !isNameCharacter(charAt(at - 1)) ? match(R_RAW_STRING) : null;
    if (raw != null) {
      String closer = ")]}".charAt("([{".indexOf(raw.group(3))) + raw.group(2) + raw.group(1);
      string(raw.end() - at, closer, Form.RAW_MULTI_LINE, false);
    } else if (c == '"' || c == '\'' || c == '`') {
      string(String.valueOf(c), Form.MULTI_LINE, false);
    } else if (c == '%') {
      string("%", Form.RAW_ONE_LINE, false); // An operator may hold any character.
    } else {
      return false;
    }
    return true;
  }

  private boolean literalOfToml(char c) {
    if (c != '"' && c != '\'') {
      return false;
    }
    String quote = String.valueOf(c);
    if (!sees(quote.repeat(3))) {
      string(quote, c == '"' ? Form.ONE_LINE : Form.RAW_ONE_LINE, false);
      return true;
    }
    string(quote.repeat(3), c == '"' ? Form.MULTI_LINE : Form.RAW_MULTI_LINE, false);
    while (charAt(at) == c) {
      at++;
    }
    return true;
  }

  private boolean literalOfTerraform(char c) {
    Matcher opener = c == '<' ? match(TERRAFORM_HEREDOC) : null;
    if (opener != null) {
      heredoc(opener.group(1), " \t");
      at = opener.end();
    } else if (c == '"') {
      string("\"", Form.ONE_LINE, true);
    } else {
      return slashComment(false);
    }
    return true;
  }

  private boolean literalOfCmake(char c) {
    Matcher bracket = c == '[' || c == '#' ? match(CMAKE_BRACKET) : null;
    if (bracket != null) {
      String closer = "]" + bracket.group(2) + "]";
      if (c == '#') {
        blockComment(bracket.group(), closer, false);
      } else {
        string(closer.length(), closer, Form.RAW_MULTI_LINE, false);
      }
    } else if (c == '"') {
      string("\"", Form.MULTI_LINE, false);
    } else if (c == '\\') {
      skipEscape();
    } else {
      return false;
    }
    return true;
  }

  @Override
  boolean interpolation() {
    return takes("$${") || takes("%%{") || nestedCode("${") || nestedCode("%{");
  }
}
