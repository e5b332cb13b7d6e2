package org.bloomspell.markup;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** Shows the prose of one Markdown paragraph, in one pass that searches for nothing twice. */
final class MarkdownInlines {
  static final String EMOJI = "(?<![\\w:]):[a-z0-9_+-]{2,40}:(?!\\w)";

  private static final int LONGEST_MARKUP = 2000;
  private static final Pattern AT_COLON =
      Pattern.compile(":{3,} *\\{?([\\w-]*)}?|:[a-z0-9_+-]{2,40}:(?!\\w)");
  private static final Pattern AT_BRACE =
      Pattern.compile("\\{(?:[.#:][^{}\n]*|[\\w-]+=[^{}\n]*)}|\\{([\\w:+-]+)}(?=`)");
  private static final Pattern TAG =
      Pattern.compile(
          "<(/?)([A-Za-z][\\w.-]*+)(?:\\s++[\\w:.@-]++(?:\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'|\\{[^<>]*}|[^\\s\"'=<>`]++))?+){0,50}+\\s*+/?>");
  private static final Pattern LABEL = Pattern.compile("\\[\\^[^\\]\\s]+]|]\\[[^\\[\\]]*]");

  private final Mask mask;
  private final String text;
  private final int start;
  private final int end;
  private final boolean mdx;

  /** The closers that are known not to come again. */
  private final Set<String> absent = new HashSet<>();

  /** Whether asterisks have opened an emphasis that none has closed. */
  private boolean emphasis;

  MarkdownInlines(Mask mask, int start, int end, boolean mdx) {
    this.mask = mask;
    this.text = mask.source();
    this.start = start;
    this.end = end;
    this.mdx = mdx;
  }

  void show() {
    HtmlProse.showDecoded(mask, start, end);
    int at = start;
    while (at < end) {
      char c = text.charAt(at);
      at = c > '`' && c != '{' ? at + 1 : Math.max(at + 1, markup(c, at));
    }
  }

  private int markup(char c, int at) {
    return switch (c) {
      case '\\' -> escape(at);
      case '`' -> code(at, "");
      case '$' -> maths(at);
      case '<' -> tag(at);
      case '[', ']' ->
          mask.at(at + 1) == '(' && c == ']' ? destination(at + 1) : hideMatch(LABEL, at);
      case '*', '_' -> emphasis(c, at);
      case ':' -> Character.isLetterOrDigit(mask.at(at - 1)) ? at : colon(at);
      case '{' -> brace(at);
      default -> at;
    };
  }

  private Matcher near(Pattern pattern, int at) {
    return mask.matcher(pattern, at, Math.min(end, at + LONGEST_MARKUP));
  }

  private int hide(int from, int to) {
    mask.hide(from, to);
    return to;
  }

  private int hideMatch(Pattern pattern, int at) {
    Matcher found = near(pattern, at);
    return found.lookingAt() ? hide(at, found.end()) : at;
  }

  /** Hides an emoji's name, or a fence of colons. */
  private int colon(int at) {
    Matcher found = near(AT_COLON, at);
    if (!found.lookingAt()) {
      return at;
    }
    String directive = requireNonNullElse(found.group(1), "").toLowerCase(Locale.ROOT);
    if (SphinxDirectives.isOpaque(directive) || SphinxDirectives.isQuotation(directive)) {
      mask.markFixedUntil(found.end(), ":::");
    }
    return hide(at, found.end());
  }

  /** Returns where a closer next stands in the paragraph, or −1. */
  private int find(String closer, int from) {
    char first = closer.charAt(0);
    for (int at = absent.contains(closer) ? end : from; at + closer.length() <= end; at++) {
      if (text.charAt(at) == first
          && (first != '`' || mask.at(at - 1) != '`')
          && text.regionMatches(true, at, closer, 0, closer.length())
          && (first != '`' || mask.at(at + closer.length()) != '`')) {
        return at;
      }
    }
    absent.add(closer);
    return -1;
  }

  private int escape(int at) {
    char next = mask.at(at + 1);
    if (at + 1 == end || Character.isLetterOrDigit(next) || Letters.isSpace(next)) {
      return at;
    }
    int close = next == '(' || next == '[' ? find(next == '(' ? "\\)" : "\\]", at + 2) : -1;
    if (close > 0 && text.substring(at + 2, close).chars().anyMatch(c -> "\\^=".indexOf(c) >= 0)) {
      return hide(at, close + 2);
    }
    absent.addAll(close > at + LONGEST_MARKUP ? List.of("\\)", "\\]") : List.of());
    mask.replace(at, at + 2, String.valueOf(next));
    return at + 2;
  }

  private int endOfRun(int at) {
    int after = at;
    while (after < end && text.charAt(after) == text.charAt(at)) {
      after++;
    }
    return after;
  }

  private int code(int at, String role) {
    int content = endOfRun(at);
    int close = find(text.substring(at, content), content);
    if (close < 0) {
      return content;
    }
    int after = close + content - at;
    if (role.isEmpty()) {
      mask.hide(at, after);
    } else {
      SphinxDirectives.hideRole(mask, role, content, close);
    }
    mask.hideEnding(after);
    return after;
  }

  /** As Pandoc has it, so that the dollars of prices open nothing. */
  private int maths(int at) {
    boolean display = mask.at(at + 1) == '$';
    int close = find(display ? "$$" : "$", at + 2);
    if (display) {
      return close < 0 ? at + 2 : hide(at, close + 2);
    }
    boolean maths =
        close > 0
            && !Letters.isSpace(mask.at(at + 1))
            && !Letters.isSpace(mask.at(close - 1))
            && !Character.isLetterOrDigit(mask.at(close + 1))
            && text.substring(at + 2, close).indexOf('`') < 0;
    return maths ? hide(at, close + 1) : at;
  }

  private int tag(int at) {
    if (text.startsWith("<!--", at)) {
      int close = find("-->", at + 2);
      return close < 0 ? at : hide(at, close + 3);
    }
    Matcher tag = near(TAG, at);
    if (!tag.lookingAt()) {
      return at;
    }
    mask.hide(at, tag.end());
    HtmlProse.hideOrdinalEnding(mask, at);
    String name = tag.group(2).toLowerCase(Locale.ROOT);
    int close =
        tag.group(1).isEmpty() && HtmlProse.CODE_ELEMENTS.contains(name)
            ? find("</" + name, tag.end())
            : -1;
    if (close >= 0) {
      return hide(at, close);
    }
    if (tag.group(1).isEmpty() && HtmlProse.FIXED_ELEMENTS.contains(name)) {
      mask.markFixedUntil(at, "</" + name);
    }
    if (tag.group().contains("=")) {
      HtmlProse.showAttributes(mask, at, tag.end());
    } else if (HtmlProse.INSIDE_WORDS.contains(name) && Character.isLowerCase(mask.at(tag.end()))) {
      mask.join(at, tag.end());
    }
    return tag.end();
  }

  /** Hides a link's address, and leaves its title. */
  private int destination(int open) {
    int depth = 0;
    int title = -1;
    for (int at = open;
        at < end && mask.at(at) != ']' && (at < open + LONGEST_MARKUP || title < 0);
        at++) {
      char c = text.charAt(at);
      depth += mask.at(at - 1) == '\\' ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      title =
          title < 0 && c == '"' && mask.at(at - 1) == ' ' && mask.at(open + 1) != '{' ? at : title;
      if (depth == 0) {
        mask.markFragile(open, at);
        hide(open, title < 0 ? at : title);
        return at;
      }
    }
    return open;
  }

  /** Asterisks may stand inside a word, and underscores there make a name. */
  private int emphasis(char mark, int at) {
    int after = endOfRun(at);
    boolean left = Character.isLetterOrDigit(mask.at(at - 1));
    boolean right = Character.isLetterOrDigit(mask.at(after));
    if (mark == '*' && left && right && (emphasis || find("*", after) >= 0)) {
      mask.join(at, after);
      emphasis = !emphasis;
    } else if (!(left && right)) {
      mask.hide(at, after);
      emphasis = mark == '*' ? right : emphasis;
    }
    return after;
  }

  private int brace(int at) {
    Matcher found = near(AT_BRACE, at);
    if (found.lookingAt() && mask.at(at - 1) != '{' && !text.startsWith("{# ", at)) {
      hide(at, found.end());
      return found.group(1) == null || found.end() == end
          ? found.end()
          : code(found.end(), found.group(1));
    }
    int close = mdx ? find("}", at) : -1;
    return close < 0 ? at : hide(at, close + 1);
  }
}
