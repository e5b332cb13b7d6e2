package org.bloomspell.check.language;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.NaturalLanguages;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.markup.Syntax;

/** Reads what a document's markup and path say about its language. */
final class LanguageMarks {

  /** Compiles the patterns on first use. */
  private static final class Marks {
    static final Pattern ELEMENT =
        Pattern.compile(
            "<(?!script|style|code|pre|template)([\\w:-]{1,30})\\s[^<>]{0,300}?\\blang=[\"']?([A-Za-z]{2,3})\\b");
    static final Pattern LATEX =
        Pattern.compile(
            "\\\\(?:foreignlanguage(?:\\[[^\\]]{0,40}])?\\{(\\w{1,20})}\\s*|text(\\w{5,20}))\\{|\\\\begin\\{otherlanguage\\*?}\\{(\\w{1,20})}");
    static final Pattern SUFFIX =
        Pattern.compile("(.+?)[_-]([a-z]{2})(?:[_-](?:[A-Z][a-z]{3}|[A-Z]{2}|\\d{3}))*\\.(\\w+)");
    static final Pattern SETTING =
        Pattern.compile("(?m)^:?lang(?:uage)?: *[\"']?([A-Za-z]{2})(?:[-_]\\w+)?[\"']?\\r?$");
  }

  private static final int HEADER = 1000;

  private static final Set<String> BUNDLES =
      Set.of(
          "properties",
          "arb",
          "ftl",
          "strings",
          "resx",
          "xlf",
          "xliff",
          "json",
          "yml",
          "yaml",
          "ini");

  private LanguageMarks() {}

  /** Returns the characters that are marked as being in another language. */
  static BitSet inText(Document document, TokenizedPassage page, NaturalLanguages languages) {
    if (document.syntax() == Syntax.LATEX) {
      return inLatex(page.written(), languages);
    }
    BitSet marked = new BitSet();
    if (document.syntax().streams()
        || page.tokens().count(Tokens.hash("lang")) + page.tokens().count(Tokens.hash("language"))
            == 0) {
      return marked;
    }
    String text = page.written();
    Matcher setting = Marks.SETTING.matcher(text).region(0, Math.min(HEADER, text.length()));
    marked.set(0, text.length(), setting.find() && languages.isOther(setting.group(1)));
    // An unclosed element makes a search run to the end of the text, so the total work is bounded.
    long budget = 8L * text.length();
    for (Matcher element = Marks.ELEMENT.matcher(text); budget > 0 && element.find(); ) {
      int end = endOfElement(text, element.group(1), element.end());
      marked.set(element.start(), end, languages.isOther(element.group(2)));
      budget -= end - element.start();
    }
    return marked;
  }

  /** Babel and Polyglossia name a language in English, some with a prefix, as in ngerman. */
  private static BitSet inLatex(String text, NaturalLanguages languages) {
    BitSet marked = new BitSet();
    Matcher start = Marks.LATEX.matcher(text);
    int end = 0;
    while (start.find(end)) {
      end = start.end();
      String name = start.group(start.group(1) != null ? 1 : start.group(2) != null ? 2 : 3);
      if (languages.namesOther(name)) {
        for (int depth = 1; depth > 0 && end < text.length(); end++) {
          char c = text.charAt(end);
          depth +=
              start.group(3) != null
                  ? (text.startsWith("\\end{otherlanguage", end) ? -1 : 0)
                  : c == '{' ? 1 : c == '}' ? -1 : 0;
        }
        marked.set(start.end(), end);
      }
    }
    return marked;
  }

  private static int endOfElement(String text, String name, int from) {
    int depth = 1;
    for (int at = text.indexOf(name, from); at >= 0; at = text.indexOf(name, at + 1)) {
      int after = at + name.length();
      if (after < text.length() && !Character.isLetterOrDigit(text.charAt(after))) {
        depth += text.startsWith("</", at - 2) ? -1 : text.charAt(at - 1) == '<' ? 1 : 0;
      }
      if (depth == 0) {
        return at;
      }
    }
    return text.length();
  }

  /** Returns whether a file is named like README.fr.md, fr/index.md or values-pt-rBR/a.xml. */
  static boolean inPath(Document document, NaturalLanguages languages) {
    Path file = document.source().absolute();
    Path root = requireNonNullElse(document.folder().project(), Path.of("").toAbsolutePath());
    String path =
        (file.startsWith(root)
                ? root.relativize(file)
                : file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount()))
            .toString();
    String stem = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    if (document.syntax() == Syntax.CODE
        && !stem.contains("local")
        && !stem.contains("i18n")
        && !stem.contains("l10n")
        && !stem.contains("lang")
        && !stem.contains("transl")
        && !path.matches(".*\\.(?:properties|arb|ftl|strings)")) {
      // Source code has folders such as de, it and cs for other reasons.
      return false;
    }
    // A resource bundle ends in its language, as messages_es and README-pt-BR do.
    Matcher suffix = Marks.SUFFIX.matcher(String.valueOf(file.getFileName()));
    if (suffix.matches()
        && (suffix.group(1).equals(suffix.group(1).toUpperCase(Locale.ROOT))
            || BUNDLES.contains(suffix.group(3)))
        && languages.isOther(suffix.group(2))) {
      return true;
    }
    for (String part :
        stem.replace('\\', '/').replace('.', '/').replace("values-", "").split("/", -1)) {
      boolean region =
          part.length() > 4
              && part.length() < 8
              && "-_".indexOf(part.charAt(2)) >= 0
              && part.substring(3).matches("r?[A-Z]{2}|br|pt");
      if ((part.length() == 2 || region) && languages.isOther(part.substring(0, 2))) {
        return true;
      }
    }
    return false;
  }
}
