package org.bloomspell.markup;

import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bloomspell.markup.code.CodeRegions;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.Prose;
import org.jspecify.annotations.Nullable;

/** The kinds of document. Each knows how to separate prose from markup. */
public enum Syntax {
  PLAIN("txt text"),
  MARKDOWN("md markdown mdown mkd qmd rmd"),
  MDX("mdx"),
  HTML(
      "html htm xhtml shtml erb ejs hbs handlebars mustache liquid njk twig jsp gohtml cshtml"
          + " phtml"),
  XML(
      "xml svg xsl xslt xsd dita docbook rss atom resx xaml plist xlf xliff ui csproj vcxproj"
          + " props"),
  LATEX("tex ltx latex sty cls dtx"),
  RST("rst rest"),
  ASCIIDOC("adoc asciidoc asc"),
  ORG("org"),
  TYPST("typ"),
  MAN("man mdoc roff"),
  NOTEBOOK("ipynb"),
  GETTEXT("po pot"),
  COMMIT("commit_editmsg merge_msg tag_editmsg squash_msg"),
  CODE(
      "java kt kts scala groovy gradle clj c h cc cpp cxx hpp hh m mm cs fs vb go rs swift zig dart"
          + " py pyi pyx rb php pl pm lua r jl js mjs cjs jsx ts mts cts tsx vue svelte astro css"
          + " scss sass less sh bash zsh fish ps1 bat cmd sql hs ml ex exs erl el lisp scm vim nix"
          + " awk tcl cu asm s y l m4 ac am json jsonc json5 yaml yml toml ini cfg conf properties"
          + " strings arb ftl rc proto graphql tf cmake bzl mk rake gemspec makefile dockerfile"
          + " gemfile rakefile jenkinsfile gitignore gitattributes source-code");

  /** A template takes the syntax of what it makes: page.html.j2, and Sphinx's NAME.rst.txt. */
  private static final Pattern WRAPPER =
      Pattern.compile(
          "\\.(?:j2|jinja2?|tmpl|tpl|template|in|erb|liquid|dist|example)$|(?<=\\.rst)\\.txt$");

  private static final Map<String, Syntax> BY_EXTENSION = new HashMap<>();

  static {
    for (Syntax syntax : values()) {
      for (String extension : syntax.extensions.split(" ", -1)) {
        BY_EXTENSION.put(extension, syntax);
      }
    }
  }

  private final String extensions;

  Syntax(String extensions) {
    this.extensions = extensions;
  }

  /**
   * Picks by extension, or by the whole name where there is none, or else by how the text begins.
   */
  public static Syntax of(String fileName, String start) {
    String name = fileName.toLowerCase(Locale.ROOT);
    Syntax named = byName(WRAPPER.matcher(name).replaceFirst(""));
    named = name.equals("cmakelists.txt") ? CODE : named == null ? byName(name) : named;
    // Qt's translations share .ts with TypeScript.
    if (start.startsWith("<?xml") && (named == null || named == CODE)) {
      return XML;
    }
    if (named != null) {
      return named;
    }
    if (name.matches(".*\\.\\d[a-z]{0,5}(\\.\\w+)?")
        && start.matches("(?s)\\s*[.'](\\\\\"|[A-Za-z]{2}\\s).*")) {
      return MAN;
    }
    return start.startsWith("#!") || start.startsWith("<?php")
        ? CODE
        : start.regionMatches(true, 0, "<!doctype html", 0, 14) ? HTML : PLAIN;
  }

  /** Returns the syntax that settings and options call by a name. */
  public static Syntax named(String name) {
    for (Syntax syntax : values()) {
      if (syntax.toString().equalsIgnoreCase(name)) {
        return syntax;
      }
    }
    throw new IllegalArgumentException(
        "no syntax is named "
            + name
            + "; there are "
            + Arrays.stream(values()).map(Syntax::toString).collect(Collectors.joining(", ")));
  }

  private static @Nullable Syntax byName(String name) {
    return BY_EXTENSION.get(name.substring(name.lastIndexOf('.') + 1));
  }

  /** Returns whether a document can be checked piece by piece. */
  public boolean streams() {
    return this == PLAIN || this == CODE;
  }

  /** Returns whether what it hides is the author's own code, and not output or another language. */
  public boolean hidesCode() {
    return this != NOTEBOOK && this != GETTEXT && this != COMMIT && this != MAN;
  }

  /** Returns whether a file of this syntax may be fixed without asking. */
  public boolean isEdited(String fileName) {
    return switch (this) {
      // Any other file that is read as plain text may be code in a language that we do not know.
      case PLAIN ->
          fileName.matches(
              "(?i).*\\.te?xt|readme|news|todo|history|change(s|log)|contributing|install|faq");
      case LATEX -> !fileName.matches("(?i).*\\.(sty|cls|dtx)");
      case MARKDOWN, MDX, HTML, XML, RST, ASCIIDOC, ORG, COMMIT, CODE -> true;
      // Notebooks keep their text in strings, and a catalog's original messages are lookup keys.
      case NOTEBOOK, GETTEXT -> false;
      // We cannot yet tell their paragraphs from the arguments of their macros.
      case TYPST, MAN -> false;
    };
  }

  /** Returns the paragraphs in which such a fix may be made, given a text and its prose. */
  public BitSet editable(String text, Prose prose, Supplier<CodeRegions> code) {
    return this == CODE
        ? Paragraphs.ofComments(text, code.get())
        : Paragraphs.ofDocument(text, this == PLAIN || this == COMMIT ? null : prose);
  }

  /** Returns a document's passages. */
  public Passages passages(Reader document) {
    return new Passages(document, !streams());
  }

  /** Returns the part of a passage that is to be checked, with an English dictionary or another. */
  public Prose prose(Passage passage, boolean english, String path) {
    return this == PLAIN
        ? passage.plain()
        : passage.silence(prose(new String(passage.characters()), english, path));
  }

  /**
   * Returns the text with its markup blanked.
   *
   * @throws IllegalArgumentException if it is not of this syntax at all
   */
  public Prose prose(String text, boolean english, String path) {
    Mask mask =
        switch (this) {
          case PLAIN -> Mask.showingAll(text);
          case MARKDOWN, MDX -> MarkdownProse.of(text, this == MDX);
          case HTML, XML -> HtmlProse.of(text, this == XML);
          case LATEX -> LatexProse.of(text);
          case RST -> RstProse.of(text);
          case ASCIIDOC -> AsciiDocProse.of(text);
          case ORG -> OrgProse.of(text);
          case TYPST -> TypstProse.of(text);
          case MAN -> ManProse.of(text);
          case NOTEBOOK -> NotebookProse.of(text);
          case GETTEXT -> GettextProse.of(text, english, path);
          case COMMIT -> CommitProse.of(text);
          case CODE -> CodeProse.of(text);
        };
    if (this == RST || this == ASCIIDOC) {
      Templates.hideIn(mask);
    }
    return mask.prose();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
