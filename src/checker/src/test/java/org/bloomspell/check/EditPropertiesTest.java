package org.bloomspell.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.bloomspell.failure.Failure;
import org.bloomspell.markup.Syntax;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Over generated documents of every syntax, a fix changes its word and nothing else. */
class EditPropertiesTest {
  private static final List<String> WORDS =
      List.of(
          "the",
          "enormous",
          "recieve",
          "doesnt",
          "thisword",
          "wrod",
          "café",
          "😀",
          "Teh",
          "retrun");
  private static final List<String> FIXES =
      List.of("word", "doesn't", "this word", "return", "a\"b", "é");

  /** A file's name, and lines in which each % is some words. */
  private static final Map<Syntax, List<String>> LINES =
      Map.ofEntries(
          Map.entry(Syntax.PLAIN, List.of("a.txt", "%", "\"%\" (%)")),
          Map.entry(
              Syntax.MARKDOWN,
              List.of(
                  "a.md",
                  "# %",
                  "| % \\| % | % |\n|-|-|\n| % \\| % | % |",
                  "> *%* &amp; [%](x \"%\")",
                  "- % `x` \\* %",
                  "<img alt='%'>",
                  "")),
          Map.entry(Syntax.MDX, List.of("a.mdx", "<A title=\"%\">", "    % {x} %", "")),
          Map.entry(Syntax.HTML, List.of("a.html", "<p title='%'>% &lt; <b>%</b>", "{{ x }} %")),
          Map.entry(Syntax.XML, List.of("a.xml", "<a>%<![CDATA[%]]></a>")),
          Map.entry(Syntax.LATEX, List.of("a.tex", "\\emph{%} $x$ %", "\\'e % ~%")),
          Map.entry(Syntax.RST, List.of("a.rst", "% :ref:`% <x>` %", ".. note:: %", "")),
          Map.entry(Syntax.ASCIIDOC, List.of("a.adoc", "= %", "% <<x,%>> **%**", "")),
          Map.entry(Syntax.ORG, List.of("a.org", "* %", "% [[x][%]] =x= %")),
          Map.entry(
              Syntax.NOTEBOOK,
              List.of(
                  "a.ipynb",
                  "{\"cell_type\": \"markdown\", \"source\": [\"%\\n\", \"\\\"%\\\" %\"]},",
                  "{\"cell_type\": \"code\", \"source\": \"x = '%' # %\"},")),
          Map.entry(Syntax.TYPST, List.of("a.typ", "= %", "% #emph[%] $x$ *%*", "")),
          Map.entry(Syntax.MAN, List.of("a.man", ".SH %", "% \\- %", ".PP")),
          Map.entry(Syntax.GETTEXT, List.of("a.po", "msgid \"%\\n%\"\nmsgstr \"\"", "")),
          Map.entry(Syntax.COMMIT, List.of("COMMIT_EDITMSG", "%", "# %")),
          Map.entry(
              Syntax.CODE,
              List.of(
                  "a.py",
                  "x = '%'  # %",
                  "y = \"%\\n%\"",
                  "def thisword(retrun, myWrod):\n    \"\"\"%\"\"\"",
                  "z = f'{recieve} %'")));

  private static final Checker CHECKER =
      Failure.about("en_US", () -> Checker.builder().dictionaries("en_US").build());

  @TempDir Path home;

  private static String lines(List<String> shapes, Random random) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 8; line++) {
      text.append(
              Pattern.compile("%")
                  .matcher(shapes.get(random.nextInt(shapes.size())))
                  .replaceAll(
                      place ->
                          WORDS.get(random.nextInt(WORDS.size()))
                              + " "
                              + WORDS.get(random.nextInt(WORDS.size()))))
          .append("\n");
    }
    return random.nextBoolean() ? text.toString() : text.toString().replace("\n", "\r\n");
  }

  /** Tries a fix on each finding, and returns the file's new text. */
  private String fixed(String name, String text, Random random) throws IOException {
    List<Misspelling> findings = CHECKER.check(Files.writeString(home.resolve(name), text));
    if (findings.isEmpty()) {
      return text;
    }
    EditableDocument edit = CHECKER.open(home.resolve(name));
    String[] lines = text.split("(?<=\n)");
    StringBuilder expected = new StringBuilder(text);
    for (Misspelling found : findings) {
      int start =
          String.join("", List.of(lines).subList(0, (int) found.line() - 1)).length()
              + lines[(int) found.line() - 1].offsetByCodePoints(0, (int) found.column() - 1);
      assertThat(text.substring(start)).as(text).startsWith(found.word());
      assertThat(found.word())
          .isIn("recieve", "doesnt", "thisword", "wrod", "Teh", "retrun", "Wrod");
      String fix = FIXES.get(random.nextInt(FIXES.size()));
      if (edit.replace(found, fix).isEmpty()) {
        int moved = start + expected.length() - text.length();
        expected.replace(moved, moved + found.word().length(), fix);
      }
    }
    edit.save();
    assertThat(Files.readString(home.resolve(name))).isEqualTo(expected.toString());
    return expected.toString();
  }

  @ParameterizedTest
  @EnumSource(Syntax.class)
  void fixChangesItsWordAlone(Syntax syntax) throws IOException {
    List<String> shapes = LINES.get(syntax);
    Random random = new Random(1);
    int changed = 0;
    for (int round = 0; round < 15; round++) {
      String text = lines(shapes.subList(1, shapes.size()), random);
      text = syntax == Syntax.NOTEBOOK ? "{\"cells\": [" + text + "{}]}" : text;
      String fixed = fixed(shapes.get(0), text, random);
      changed += fixed.equals(text) ? 0 : 1;
      if (syntax == Syntax.NOTEBOOK) {
        assertThat(new ObjectMapper().readTree(fixed).get("cells")).hasSize(9);
      }
    }
    assertThat(changed).isGreaterThan(7);
  }

  @Test
  void fixedPythonAndJsonStillParse() throws Exception {
    Random random = new Random(2);
    List<String> python = LINES.get(Syntax.CODE);
    for (int round = 0; round < 30; round++) {
      fixed(round + ".py", lines(python.subList(1, python.size()), random), random);
      String json =
          fixed(
              "a.json", "[" + lines(List.of("{\"%\": \"%\\n\\\"%\\\"\"},"), random) + "0]", random);
      assertThat(new ObjectMapper().readTree(json)).hasSize(9);
    }
    Child.run(
            home,
            List.of(
                Outside.program("python3"),
                "-c",
                "import ast, glob\nfor f in glob.glob('*.py'): ast.parse(open(f).read(), f)"))
        .succeeded();
  }
}
