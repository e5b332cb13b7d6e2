package org.bloomspell.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** Finds the prose of HTML and XML: text, and the attributes that a reader sees. */
final class HtmlProse implements NodeFilter {
  static final Set<String> CODE_ELEMENTS =
      Set.of(
          "script", "style", "code", "pre", "kbd", "samp", "tt", "var", "math", "programlisting");
  static final Set<String> INSIDE_WORDS =
      Set.of(
          "a", "b", "i", "u", "s", "em", "strong", "mark", "small", "big", "span", "font", "wbr");

  /** A heading makes an anchor, and the others hold a value, an example or somebody's words. */
  static final Set<String> FIXED_ELEMENTS =
      Set.of(
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "blockquote",
          "textarea",
          "option",
          "xmp",
          "listing",
          "example",
          "pre",
          "code");

  private static final Set<String> ATTRIBUTES =
      Set.of(
          "alt",
          "title",
          "placeholder",
          "label",
          "summary",
          "caption",
          "tooltip",
          "aria-label",
          "aria-description",
          "aria-placeholder",
          "android:text",
          "android:hint",
          "android:contentdescription");

  /** HTML's parser would take all that follows one of these for its content. */
  private static final Pattern SELF_CLOSED =
      Pattern.compile("(?i)<(?:script|style|title|textarea|iframe|pre|code)\\b[^<>]{0,2000}/>");

  private static final Pattern ANDROID_ESCAPE =
      Pattern.compile("\\\\(?:u\\p{XDigit}{4}|[nt'\"@?\\\\])|%(?:\\d{1,2}\\$)?[\\d.,]{0,5}[sdf]");
  private static final Pattern ORDINAL_ENDING =
      Pattern.compile("(?i)(?<=\\d)<sup\\b[^<>]{0,200}>\\p{L}{1,4}(?=</sup>)");

  private static final int LONGEST_ENTITY = 40;

  private final Mask mask;
  private final int offset;
  private final boolean xml;
  private final List<Range> joints = new ArrayList<>();
  private final List<Range> codeEnds = new ArrayList<>();

  private HtmlProse(Mask mask, int offset, boolean xml) {
    this.mask = mask;
    this.offset = offset;
    this.xml = xml;
  }

  static Mask of(String text, boolean xml) {
    char[] bare = text.toCharArray();
    Templates.hide(text, bare);
    Mask mask = Mask.hidingAll(new String(bare));
    Templates.markQuoted(mask, text.toCharArray(), bare);
    show(mask, 0, text.length(), xml);
    if (xml && text.contains("<resources")) {
      decodeAndroidEscapes(mask);
    }
    return mask;
  }

  /** Android's string resources escape quotes and line ends as Java does. */
  private static void decodeAndroidEscapes(Mask mask) {
    for (Matcher escape = ANDROID_ESCAPE.matcher(mask.source()); escape.find(); ) {
      if (mask.characters()[escape.start()] != ' ') {
        String code = escape.group().substring(1);
        String meaning =
            code.startsWith("u")
                ? Character.toString(Integer.parseInt(code.substring(1), 16))
                : code;
        if (Letters.isApostrophe(meaning.charAt(0))
            || (code.startsWith("u") && Letters.hasLetter(meaning))) {
          mask.replace(escape.start(), escape.end(), meaning);
        } else {
          mask.hide(escape.start(), escape.end());
        }
      }
    }
  }

  /** Hides the ending of an ordinal number, which is raised but belongs to its digits. */
  static void hideOrdinalEnding(Mask mask, int tag) {
    Matcher ending = mask.matcher(ORDINAL_ENDING, tag, mask.source().length());
    if (ending.lookingAt()) {
      mask.hide(tag, ending.end());
    }
  }

  /** Shows the prose in the attributes of one tag, which might mean nothing alone in HTML. */
  static void showAttributes(Mask mask, int from, int to) {
    show(mask, from, to, true);
  }

  /** Shows the prose in a range of markup. */
  static void show(Mask mask, int from, int to, boolean xml) {
    Parser parser = (xml ? Parser.xmlParser() : Parser.htmlParser()).setTrackPosition(true);
    HtmlProse prose = new HtmlProse(mask, from, xml);
    String markup =
        SELF_CLOSED
            .matcher(mask.source().substring(from, to))
            .replaceAll(tag -> "<!" + " ".repeat(tag.group().length() - 3) + ">");
    NodeTraversor.filter(prose, parser.parseInput(markup, ""));
    for (Range joint : prose.joints) {
      // A capital after a tag begins a word of its own, as in a row of links.
      if (!Character.isUpperCase(mask.at(from + joint.endPos()))
          || Character.isUpperCase(mask.at(from + joint.startPos() - 1))) {
        mask.join(from + joint.startPos(), from + joint.endPos());
      }
    }
    for (Range end : prose.codeEnds) {
      mask.hideEnding(from + end.endPos());
    }
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof Element element) {
      return enter(element);
    }
    if (node instanceof CDataNode data && data.sourceRange().isTracked()) {
      int start = offset + data.sourceRange().startPos();
      mask.show(start, offset + data.sourceRange().endPos());
      mask.hide(
          start,
          mask.source().startsWith("<![CDATA[", start) ? start + "<![CDATA[".length() : start);
    } else if (node instanceof TextNode) {
      showRange(node.sourceRange());
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node.nameIs("sup") && node.sourceRange().isTracked()) {
      hideOrdinalEnding(mask, offset + node.sourceRange().startPos());
    }
    return FilterResult.CONTINUE;
  }

  private FilterResult enter(Element element) {
    for (Attribute attribute :
        element.attributesSize() == 0 ? List.<Attribute>of() : element.attributes()) {
      Range value = attribute.sourceRange().valueRange();
      if (isShown(element, attribute.getKey().toLowerCase(Locale.ROOT))
          && !attribute.getValue().startsWith("{")
          && isWritten(value)) {
        showRange(value);
        mask.markFragile(offset + value.startPos(), offset + value.endPos());
      }
    }
    if (FIXED_ELEMENTS.contains(element.normalName()) && isWritten(element.sourceRange())) {
      markFixed(element);
    }
    if (CODE_ELEMENTS.contains(element.normalName()) || optsOut(element)) {
      addIfWritten(codeEnds, element.endSourceRange());
      return FilterResult.SKIP_ENTIRELY;
    }
    if ((!xml || element.tag().namespace().endsWith("xhtml"))
        && INSIDE_WORDS.contains(element.normalName())) {
      addIfWritten(joints, element.sourceRange());
      addIfWritten(joints, element.endSourceRange());
    }
    return FilterResult.CONTINUE;
  }

  /** In Markdown, an element may end in a later block than the one that is being parsed. */
  private void markFixed(Element element) {
    int start = offset + element.sourceRange().startPos();
    if (!isWritten(element.endSourceRange())) {
      mask.markFixedUntil(start, "</" + element.normalName());
    } else if (!element.nameIs("code")) {
      mask.markFixed(start, offset + element.endSourceRange().endPos());
    }
  }

  private static boolean isShown(Element element, String attribute) {
    return switch (attribute) {
      case "value" ->
          element.nameIs("input") && element.attr("type").matches("(?i)submit|button|reset");
      case "content" ->
          element.nameIs("meta")
              && (element.attr("name") + element.attr("property"))
                  .matches("(\\w+:)?(description|title)");
      default -> ATTRIBUTES.contains(attribute);
    };
  }

  /** Authors and documentation tools mark names and code as not to be checked or translated. */
  private static boolean optsOut(Element element) {
    if (element.attributesSize() == 0 || element.nameIs("html") || element.nameIs("body")) {
      return false;
    }
    return element.attr("spellcheck").equals("false")
        || element.attr("translate").equals("no")
        || element.hasClass("notranslate")
        || element.hasClass("pre");
  }

  private static void addIfWritten(List<Range> ranges, Range range) {
    if (isWritten(range)) {
      ranges.add(range);
    }
  }

  /** The parser supplies the tags that were left out, and gives them no length. */
  private static boolean isWritten(Range range) {
    return range.isTracked() && range.startPos() >= 0 && range.endPos() > range.startPos();
  }

  private void showRange(Range range) {
    if (isWritten(range)) {
      showDecoded(
          mask,
          offset + range.startPos(),
          Math.min(mask.source().length(), offset + range.endPos()));
    }
  }

  /** Shows a range of text with its entities decoded. An entity that has no meaning is hidden. */
  static void showDecoded(Mask mask, int from, int to) {
    mask.show(from, to);
    for (int at = from; at < to; at++) {
      if (mask.at(at) != '&') {
        continue;
      }
      int end = at + 1;
      while (end < to
          && end < at + LONGEST_ENTITY
          && (Character.isLetterOrDigit(mask.at(end)) || mask.at(end) == '#')) {
        end++;
      }
      boolean closed = end < to && mask.at(end) == ';';
      String entity = mask.source().substring(at, closed ? end + 1 : end);
      String meaning = entity.length() > 2 ? Parser.unescapeEntities(entity, false) : entity;
      if (!meaning.equals(entity)) {
        mask.replace(at, at + entity.length(), meaning);
      } else if (closed) {
        mask.hide(at, end + 1);
      }
    }
  }
}
