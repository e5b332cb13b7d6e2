package org.bloomspell.markup;

import java.io.Reader;
import java.util.Locale;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.Prose;

/** The kinds of document, each with its way of telling prose from markup. */
public enum Syntax {
  PLAIN(""),
  MARKDOWN("md markdown mdown mkd mdx qmd rmd"),
  HTML("html htm xhtml shtml"),
  XML("xml svg xsl xslt xsd dita docbook rss atom resx xaml plist xlf"),
  LATEX("tex ltx latex sty cls dtx"),
  RST("rst rest"),
  CODE(
      "java kt kts scala groovy gradle clj c h cc cpp cxx hpp hh m mm cs fs vb go rs swift zig dart"
          + " py pyi rb php pl pm lua r jl js mjs cjs jsx ts tsx vue svelte css scss less sh bash"
          + " zsh fish ps1 bat cmd sql hs ml ex exs erl el lisp json jsonc yaml yml toml ini cfg"
          + " conf properties proto tf cmake mk makefile dockerfile gitignore gitattributes");

  private final String extensions;

  Syntax(String extensions) {
    this.extensions = " " + extensions + " ";
  }

  /** Picks by extension, or by the whole name where there is none. */
  public static Syntax forFileName(String fileName) {
    // Sphinx publishes its sources as NAME.rst.txt.
    String name = fileName.toLowerCase(Locale.ROOT).replace(".rst.txt", ".rst");
    String extension = name.substring(name.lastIndexOf('.') + 1);
    for (Syntax syntax : values()) {
      if (!extension.isBlank() && syntax.extensions.contains(" " + extension + " ")) {
        return syntax;
      }
    }
    return PLAIN;
  }

  /** Returns whether a document can be checked piece by piece. */
  public boolean streams() {
    return this == PLAIN || this == CODE;
  }

  /** Returns a document's passages, with their lines and columns counted or not. */
  public Passages passages(Reader document, boolean placed) {
    return new Passages(document, !streams(), placed);
  }

  /** Returns the part of a passage that is to be checked. */
  public Prose prose(Passage passage) {
    return this == PLAIN
        ? passage.plain()
        : passage.silence(prose(new String(passage.characters())));
  }

  /** Returns the text with its markup blanked. */
  public Prose prose(String text) {
    Prose prose =
        Prose.plain(
            switch (this) {
              case PLAIN -> text.toCharArray();
              case MARKDOWN -> MarkdownProse.of(text).characters();
              case HTML, XML -> HtmlProse.of(text, this == XML).characters();
              case LATEX -> LatexProse.of(text).characters();
              case RST -> RstProse.of(text).characters();
              case CODE -> CodeProse.of(text).characters();
            });
    prose.code().set(0, text.length(), this == CODE);
    return prose;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
