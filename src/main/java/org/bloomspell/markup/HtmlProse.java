package org.bloomspell.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
  private static final Set<String> INSIDE_WORDS =
      Set.of("b", "i", "u", "em", "strong", "mark", "small", "wbr");
  private static final List<String> ATTRIBUTES = List.of("alt", "title");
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
    Mask mask = Mask.hidingAll(text);
    show(mask, 0, text.length(), xml);
    return mask;
  }

  /** Shows the prose in a stretch of markup. */
  static void show(Mask mask, int from, int to, boolean xml) {
    Parser parser = (xml ? Parser.xmlParser() : Parser.htmlParser()).setTrackPosition(true);
    HtmlProse prose = new HtmlProse(mask, from, xml);
    NodeTraversor.filter(prose, parser.parseInput(mask.source().substring(from, to), ""));
    for (Range joint : prose.joints) {
      mask.join(from + joint.startPos(), from + joint.endPos());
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

  private FilterResult enter(Element element) {
    for (String name : ATTRIBUTES) {
      if (element.hasAttr(name)) {
        showRange(element.attributes().sourceRange(name).valueRange());
      }
    }
    if (CODE_ELEMENTS.contains(element.normalName()) || optsOut(element)) {
      addIfWritten(codeEnds, element.endSourceRange());
      return FilterResult.SKIP_ENTIRELY;
    }
    if (!xml && INSIDE_WORDS.contains(element.normalName())) {
      addIfWritten(joints, element.sourceRange());
      addIfWritten(joints, element.endSourceRange());
    }
    return FilterResult.CONTINUE;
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
    if (range.isTracked() && range.endPos() > range.startPos()) {
      ranges.add(range);
    }
  }

  private void showRange(Range range) {
    if (range.isTracked() && range.startPos() >= 0 && range.endPos() > range.startPos()) {
      showDecoded(
          mask,
          offset + range.startPos(),
          Math.min(mask.source().length(), offset + range.endPos()));
    }
  }

  /** Shows a stretch of text with its entities decoded. An entity that has no meaning is hidden. */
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
