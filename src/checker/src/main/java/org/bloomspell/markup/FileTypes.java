package org.bloomspell.markup;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The file extensions of a language, by the names that editors and other checkers give it. */
public final class FileTypes {
  /** Each line has a language's names, a colon, and its extensions or whole file names. */
  private static final String TABLE =
      """
      plaintext text mail email txt: txt text
      markdown md: md markdown mdown mkd
      restructuredtext rst: rst rest
      asciidoc: adoc asciidoc
      typst: typ
      man nroff groff roff: man
      latex tex plaintex: tex ltx latex sty cls dtx
      git-commit gitcommit commit-msg: commit_editmsg
      html: html htm xhtml
      c: c h
      cpp c++: cpp cc cxx hpp hh h
      objective-c objc: m h
      csharp cs: cs
      go golang: go
      rust: rs
      kotlin: kt kts
      groovy: groovy gradle
      python py: py pyi
      ruby: rb rake gemspec gemfile rakefile
      perl: pl pm
      javascript js: js mjs cjs jsx
      javascriptreact: jsx
      typescript ts: ts mts cts tsx
      typescriptreact: tsx
      shellscript sh shell bash zsh: sh bash zsh
      powershell: ps1
      haskell: hs
      elixir: ex exs
      erlang: erl
      julia: jl
      clojure: clj
      terraform: tf
      yaml: yaml yml
      make makefile: makefile mk
      docker dockerfile: dockerfile
      cmake: cmake cmakelists.txt
      jupyter: ipynb
      gettext po: po pot
      """;

  private static final Map<String, List<String>> EXTENSIONS = new HashMap<>();

  static {
    for (String line : TABLE.split("\n", 0)) {
      String[] sides = line.split(": ", -1);
      for (String name : sides[0].split(" ", -1)) {
        EXTENSIONS.put(name, List.of(sides[1].split(" ", -1)));
      }
    }
  }

  private FileTypes() {}

  /** Returns the most common first. A language that is not in the table is its own extension. */
  public static List<String> extensionsOf(String language) {
    String name = language.toLowerCase(Locale.ROOT);
    return EXTENSIONS.getOrDefault(name, List.of(name));
  }

  public static boolean isOfLanguage(String fileName, String language) {
    String name = "." + fileName.toLowerCase(Locale.ROOT);
    return extensionsOf(language).stream().anyMatch(extension -> name.endsWith("." + extension));
  }
}
