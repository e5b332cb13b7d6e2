package org.bloomspell.markup.code;

import java.util.BitSet;
import java.util.Set;
import org.bloomspell.text.Letters;

/** JavaScript and TypeScript. JSX is not modelled. */
final class JavaScriptLexer extends Lexer {
  private static final Set<String> BEFORE_EXPRESSION =
      Set.of(
          ("await case default delete do else in instanceof new of return throw typeof void"
                  + " yield")
              .split(" ", -1));
  private static final Set<String> CONTEXTUAL = Set.of("of", "await", "yield");
  private static final Set<String> BEFORE_CONDITION = Set.of("if", "for", "while", "with");

  private final boolean mayHaveJsx;

  /** For each open parenthesis, whether it holds a condition, which a statement follows. */
  private final BitSet conditions = new BitSet();

  private int parentheses;
  private boolean conditionNext;

  /** Whether a slash here would divide, and not start a regular expression. */
  private boolean afterOperand;

  /** A brace may close a block or an object, and some keywords may also name a variable. */
  private boolean slashIsUnclear;

  JavaScriptLexer(boolean mayHaveJsx) {
    this.mayHaveJsx = mayHaveJsx;
  }

  @Override
  void start() {
    at = sees("#!") ? endOfLine(0) : 0;
  }

  @Override
  void token() {
    char c = text[at];
    if (c <= ' ') {
      at++;
      return;
    }
    if (c == '/' && slashComment(false)) {
      return;
    }
    boolean condition = false;
    boolean mayBeVariable = false;
    if (isNameCharacter(c) || c == '$') {
      boolean property = charAt(at - 1) == '.' && charAt(at - 2) != '.';
      at += c == '$' ? 1 : 0;
      String name = name();
      afterOperand = property || c == '$' || !BEFORE_EXPRESSION.contains(name);
      condition = !property && BEFORE_CONDITION.contains(name);
      mayBeVariable = CONTEXTUAL.contains(name);
    } else if (c == '"' || c == '\'' || c == '`') {
      string(String.valueOf(c), c == '`' ? Form.MULTI_LINE : Form.ONE_LINE, c == '`');
      afterOperand = true;
    } else if (c == '/' && !afterOperand) {
      regularExpression();
      afterOperand = true;
    } else {
      punctuation(c);
    }
    conditionNext = condition;
    slashIsUnclear = c == '}' || mayBeVariable;
  }

  private void punctuation(char c) {
    if (c == '<' && mayHaveJsx && startsElement()) {
      giveUp();
    }
    if (sees("++") || sees("--") || sees("<<")) {
      afterOperand &= c != '<';
      at += 2;
      return;
    }
    if (c == '(') {
      conditions.set(parentheses++, conditionNext);
    }
    if (c == ')' && parentheses > 0) {
      afterOperand = !conditions.get(--parentheses);
    } else {
      // After an operand, an exclamation mark is TypeScript's assertion.
      afterOperand = c == ']' || (c == '!' && afterOperand && charAt(at - 1) > ' ');
    }
    at++;
  }

  private boolean startsElement() {
    char next = charAt(at + 1);
    return (!afterOperand || isFirstOnLine())
        && (isNameCharacter(next) || next == '>' || next == '$' || next == '!');
  }

  private void regularExpression() {
    if (slashIsUnclear) {
      giveUp();
    }
    int start = at++;
    boolean inClass = false;
    while (!Letters.isLineEnd(charAt(at)) && (inClass || text[at] != '/')) {
      inClass = text[at] == '[' || (inClass && text[at] != ']');
      at += text[at] == '\\' ? 2 : 1;
    }
    if (charAt(at) == '/') {
      at++;
      markString(start);
    } else {
      giveUpAt(start);
    }
  }

  @Override
  boolean interpolation() {
    if (sees("${")) {
      afterOperand = false;
      slashIsUnclear = false;
    }
    return nestedCode("${");
  }

  /** Returns whether only indentation precedes the current character on its line. */
  private boolean isFirstOnLine() {
    int before = at - 1;
    while (charAt(before) == ' ' || charAt(before) == '\t') {
      before--;
    }
    return Letters.isLineEnd(charAt(before));
  }
}
