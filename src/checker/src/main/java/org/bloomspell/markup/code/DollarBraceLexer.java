package org.bloomspell.markup.code;

import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** Kotlin, Scala, Groovy and Dart, whose strings interpolate with a dollar sign and braces. */
final class DollarBraceLexer extends Lexer {
  private static final Pattern SCALA_CHARACTER = Pattern.compile("'(?:[^\\\\]|\\\\.[^'\n]{0,5})'");

  private final String language;

  DollarBraceLexer(String language) {
    this.language = language;
  }

  private boolean is(String name) {
    return language.equals(name);
  }

  @Override
  void token() {
    char c = text[at];
    if (c == '"' || (c == '\'' && (is("groovy") || is("dart")))) {
      quoted(String.valueOf(c));
    } else if (c == '\'' && (is("kt") || match(SCALA_CHARACTER) != null)) {
      string("'", Form.ONE_LINE, false);
    } else if (c == '`') {
      string("`", Form.RAW_ONE_LINE, false);
    } else if (c != '/' || !slashComment(!is("groovy"))) {
      if (startsUnmodelledLiteral(c)) {
        giveUp();
      }
      at++;
    }
  }

  /** Groovy's slashy strings, Scala's XML and Kotlin's multi-dollar strings. */
  private boolean startsUnmodelledLiteral(char c) {
    if (c == '/' && is("groovy")) {
      int before = charAt(at - 1) == ' ' ? at - 2 : at - 1;
      boolean afterOperand = isNameCharacter(charAt(before)) || ")]".indexOf(charAt(before)) >= 0;
      return !afterOperand || (charAt(at - 1) == ' ') != (charAt(at + 1) == ' ');
    }
    if (c == '<' && is("scala")) {
      return " \t\r\n({".indexOf(charAt(at - 1)) >= 0
          && (Letters.isAsciiLetter(charAt(at + 1)) || "!?_".indexOf(charAt(at + 1)) >= 0);
    }
    return c == '$' && is("kt") && charAt(at + 1) == '"';
  }

  private void quoted(String quote) {
    boolean triple = sees(quote.repeat(3));
    boolean prefixed = isNameCharacter(charAt(at - 1));
    boolean raw =
        is("dart")
            ? charAt(at - 1) == 'r' && !isNameCharacter(charAt(at - 2))
            : triple && !is("groovy");
    boolean interpolates = is("scala") ? prefixed : is("dart") ? !raw : quote.equals("\"");
    if (!triple) {
      string(quote, raw ? Form.RAW_ONE_LINE : Form.ONE_LINE, interpolates);
      return;
    }
    string(quote.repeat(3), raw ? Form.RAW_MULTI_LINE : Form.MULTI_LINE, interpolates);
    // In Kotlin and Scala the last three of a run of quotes close the string.
    while (raw && !is("dart") && charAt(at) == '"') {
      at++;
    }
  }

  @Override
  boolean interpolation() {
    return (is("scala") && (takes("$$") || takes("$\""))) || nestedCode("${");
  }
}
