package org.bloomspell.markup.code;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks a file's lexer. docs/file-format.md lists these languages. */
final class Languages {
  private static final Pattern SHEBANG =
      Pattern.compile("#! ?\\S*/(?:env(?: +-\\S+)* +)?([a-z]+)[\\d.]*(?:\\s|$)");
  private static final int LONGEST_SHEBANG = 200;

  /** Each line is a language, and the extensions, file names and interpreters that stand for it. */
  private static final String NAMES =
      """
      c h cc cpp cxx hpp hh mm cu
      java
      go
      rs
      zig
      proto jsonc json5
      css
      scss less
      kt kts
      scala
      groovy gradle jenkinsfile
      swift
      dart
      cs
      js mjs cjs jsx tsx node
      ts mts cts
      py pyi pyx bzl python
      rb rake gemspec gemfile rakefile ruby
      pl pm perl
      php
      sh bash zsh dash ksh
      ps1
      lua
      sql
      r
      yaml yml
      toml
      tf
      cmake
      makefile mk am
      dockerfile
      properties
      ini cfg conf gitignore gitattributes
      """;

  private static final Map<String, String> LANGUAGES = new HashMap<>();

  static {
    for (String line : NAMES.split("\n", 0)) {
      String[] names = line.split(" ", -1);
      for (String name : names) {
        LANGUAGES.put(name, names[0]);
      }
    }
  }

  private Languages() {}

  static Lexer lexerFor(String fileName, char[] text) {
    String name = fileName.toLowerCase(Locale.ROOT);
    String extension = name.equals("cmakelists.txt") ? "cmake" : extension(name);
    if (extension.equals("in")) {
      // A template has constructs of its own, on top of those of its language.
      Lexer lexer = lexerFor(name.substring(0, Math.max(0, name.length() - ".in".length())), text);
      lexer.giveUpAt(0);
      return lexer;
    }
    String language = LANGUAGES.get(extension);
    if (language == null) {
      String start = new String(text, 0, Math.min(text.length, LONGEST_SHEBANG));
      Matcher shebang = SHEBANG.matcher(start);
      language = shebang.lookingAt() ? LANGUAGES.get(shebang.group(1)) : null;
      // Objective-C shares its extension with MATLAB.
      if (extension.equals("m") && new String(text).contains("#import ")) {
        language = "c";
      }
    }
    return language == null ? new GuessingLexer(extension) : create(language);
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static Lexer create(String language) {
    return switch (language) {
      case "c" -> new CppLexer();
      case "java", "go", "zig", "proto" -> new PlainQuoteLexer(language);
      case "rs" -> new RustLexer();
      case "css", "scss" -> new CssLexer(language.equals("scss"));
      case "kt", "scala", "groovy", "dart" -> new DollarBraceLexer(language);
      case "swift" -> new SwiftLexer();
      case "cs" -> new CsharpLexer();
      case "js", "ts" -> new JavaScriptLexer(language.equals("js"));
      case "py" -> new PythonLexer();
      case "rb" -> new RubyLexer();
      case "pl" -> new PerlLexer();
      case "php" -> new PhpLexer();
      case "sh" -> new ShellLexer();
      case "ps1" -> new PowerShellLexer();
      case "lua" -> new LuaLexer();
      case "sql" -> new SqlLexer();
      case "yaml" -> new YamlLexer();
      case "r", "toml", "tf", "cmake" -> new HashCommentLexer(language);
      default -> new LineLexer(language);
    };
  }
}
