package org.bloomspell.markup.code;

import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** YAML. The actions of a template, as in a Helm chart, are not modelled. */
final class YamlLexer extends Lexer {
  private static final Pattern BLOCK_HEADER =
      Pattern.compile("[|>][-+\\d]{0,2}(?=[ \t]++#|[ \t]*+(?:[\r\n]|$))");

  private int lineStart;
  private int flowDepth;

  /** Where the anchor or the tag of the next node starts, or −1. */
  private int nodeStart = -1;

  /** The column of the key or the dash that owns the next value. Its lines are indented more. */
  private int parentColumn = -1;

  @Override
  void token() {
    char c = text[at];
    boolean indicator = charAt(at + 1) <= ' ';
    if (c <= ' ') {
      at++;
      lineStart = Letters.isLineEnd(c) ? at : lineStart;
    } else if (c == '#' && charAt(at - 1) <= ' ') {
      lineComment();
    } else if (at == lineStart && (sees("---") || sees("...")) && charAt(at + 3) <= ' ') {
      parentColumn = -1;
      at += 3;
    } else if ((c == '-' || c == '?') && indicator) {
      parentColumn = at++ - lineStart;
    } else if (c == '&' || c == '!') {
      nodeStart = nodeStart < lineStart ? at : nodeStart;
      while (charAt(at) > ' ' && (flowDepth == 0 || ",]}".indexOf(text[at]) < 0)) {
        at++;
      }
    } else if ("[]{}".indexOf(c) >= 0 || (flowDepth > 0 && ",:".indexOf(c) >= 0)) {
      flowPunctuation(c);
    } else if ((c == '|' || c == '>') && match(BLOCK_HEADER) != null) {
      blockScalar();
    } else {
      scalar(c);
    }
  }

  private void flowPunctuation(char c) {
    if (sees("{{") || sees("{%")) {
      giveUp();
    }
    flowDepth = Math.max(0, flowDepth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
    at++;
  }

  private void scalar(char first) {
    int start = nodeStart < lineStart ? at : nodeStart;
    nodeStart = -1;
    if (first == '"' || first == '\'') {
      do {
        string(String.valueOf(first), first == '"' ? Form.MULTI_LINE : Form.RAW_MULTI_LINE, false);
      } while (first == '\'' && charAt(at) == '\'');
      at = skipBlanks(at);
    } else {
      plainScalar();
    }
    if (flowDepth > 0) {
      return;
    }
    if (isColon()) {
      parentColumn = start - lineStart;
      at++;
    } else if (first != '"' && first != '\'') {
      // A plain scalar may go on in the next lines, where a quote is only a character.
      for (int next = skipBlanks(nextLine(at));
          Letters.isLineEnd(charAt(at)) && at < text.length && continuesScalar(next);
          next = skipBlanks(nextLine(at))) {
        lineStart = nextLine(at);
        at = next;
        plainScalar();
      }
    }
  }

  private boolean continuesScalar(int first) {
    return Letters.isLineEnd(charAt(first))
        || (first - nextLine(at) > Math.max(0, parentColumn) && text[first] != '#');
  }

  private boolean isColon() {
    return charAt(at) == ':' && charAt(at + 1) <= ' ';
  }

  private void plainScalar() {
    while (!Letters.isLineEnd(charAt(at))
        && !isColon()
        && !(text[at] == '#' && charAt(at - 1) <= ' ')
        && !(flowDepth > 0 && ",[]{}".indexOf(text[at]) >= 0)) {
      at++;
    }
    if (flowDepth > 0 && isColon()) {
      at++;
    }
  }

  private void blockScalar() {
    int start = nextLine(at);
    int end = start;
    while (end < text.length) {
      int first = skipBlanks(end);
      if (!Letters.isLineEnd(charAt(first)) && first - end <= parentColumn) {
        break;
      }
      end = nextLine(first);
    }
    at = end;
    lineStart = end;
    markString(start);
  }
}
