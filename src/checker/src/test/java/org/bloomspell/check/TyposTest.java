package org.bloomspell.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.testing.TypoRuns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TyposTest {
  @TempDir Path home;

  @BeforeEach
  void startProject() throws IOException {

    TestFiles.write(home, "p/bloomspell.toml", "");
  }

  private List<String> typos(String name, String text) throws IOException {
    List<String> found = new ArrayList<>();
    CheckSummary summary =
        TypoRuns.checker(home)
            .build()
            .check(
                List.of(TestFiles.write(home, "p/" + name, text)),
                typo -> found.add(TypoRuns.describe(typo)));
    assertThat(summary.failures())
        .allMatch(failure -> failure.contains("all of it is in another language"));
    assertThat(summary.files() + summary.failures().size()).isOne();
    return found;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.md   | We hope to recieve the letters.                 | recieve -> receive
          a.md   | The server was unrecahable for an hour.         | unrecahable -> unreachable
          a.md   | Call `open_conection` before you read.          | conection -> connection
          a.md   | <!-- This is the defualt for all of us -->      | defualt -> default
          a.md   | It is set in server.configruation.path as well. | configruation -> configuration
          a.md   | We need atleast two of them.                    | atleast -> at least
          a.md   | This is the end ofthe file.                     | ofthe -> of the
          a.md   | It is sent tothe server at once.                | tothe -> to the
          a.md   | It helps to recognsie the tool.                 | recognsie -> recognise
          a.md   | It is stored with full pricision in the file.   | pricision -> precision
          a.md   | We need to optimsie the loop for it.            | optimsie -> optimise
          a.md   | They dont know what it is for.                  | dont -> don't
          a.md   | It hasnt been seen before.                      | hasnt -> hasn't
          a.md   | Im not sure of it.                              | Im -> I'm
          a.c    | // I think youve seen it.                       | youve -> you've
          a.md   | It doesnt' matter at all.                       | doesnt' -> doesn't
          a.md   | She said 'it doesnt' to them.                   | doesnt -> doesn't
          a.md   | That is a good wuestion to ask.                 | wuestion -> question
          a.md   | The value is setted by the caller.              | setted -> set
          a.md   | We do not recgnoize the name of the file.       | recgnoize -> recognize
          a.md   | It is in the the garden.                        | the the -> the
          a.html | <p>It is the best enviroment&nbsp;for it.</p>   | enviroment -> environment
          A.java | int x; // Returns teh first of the rows.        | teh -> the
          A.java | void getDefualtValue() {}                       | Defualt -> Default
          a.py   | MAX_LENGHT_OF_NAME = 3                          | LENGHT -> LENGTH
          a.c    | puts("Error:\\nunkown type of file");           | unkown -> unknown
          """)
  void findsTyposWhereverTheyStand(String name, String text, String finding) throws IOException {
    assertThat(typos(name, text + "\n")).containsExactly(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.md | The colour of the tokeniser's behaviour is serialised.
          a.md | Thanks to Marek Wojcik and @tlindner for the mutexes, syscalls and kubeconfig.
          a.md | See https://example.org/recieve/the/defualt or write to recieve@example.org.
          a.md | Der Dienst wird gestartet und dann wieder beendet, sobald alle Daten da sind.
          a.md | He said that that was in in-place order, so give A a turn.
          a.md | We hope to recieve the letters. bloomspell:ignore
          a.py | x = 1  # where im is the image, and Im z its imaginary part
          a.c  | static long long nbytes, dontCare, strbuf, errno_val;
          a.js | /** @param to to whom it is sent */
          """)
  void leavesNamesJargonAndOtherSpellingsAlone(String name, String text) throws IOException {
    assertThat(typos(name, text + "\n")).isEmpty();
  }

  @Test
  void findsAWordRepeatedAcrossACommentsLines() throws IOException {
    assertThat(typos("a.c", "// It is kept in the\r\n// the first slot.\r\n"))
        .containsExactly("the the");
  }

  @Test
  void letterBeforeAWordIsASlipInASentenceButAConventionInAName() throws IOException {
    assertThat(typos("a.c", "// We count the nneighbors of each cell.\n"))
        .containsExactly("nneighbors -> neighbors");
    assertThat(typos("a.c", "int nneighbors = 0;\nf(nneighbors);\n")).isEmpty();
    assertThat(typos("a.c", "int neighbbors = 0;\nf(neighbbors);\n")).hasSize(2);
  }

  @Test
  void noBreakSpaceIsASpace() throws IOException {
    assertThat(typos("a.md", "It is in the the garden.\n".replace(' ', '\u00A0')))
        .containsExactly("the the -> the");
  }

  @Test
  void projectsOwnWordsAreRightAndAreCorrections() throws IOException {
    TestFiles.write(
        home,
        "p/README.md",
        "You can use zorbulate to sort it. This is what zorbulate does.\n".repeat(20));
    TestFiles.write(home, "p/src/a.c", "int recieve(void);\n".repeat(40));
    assertThat(typos("docs/a.md", "You can use zorbualte to recieve it.\n"))
        .containsExactly("zorbualte -> zorbulate");
  }

  @Test
  void listedWordsAndIgnoredTextAreNoTypos() throws IOException {
    TestFiles.write(home, "p/.bloomspell-words", "recieve\n");
    TestFiles.write(home, "p/bloomspell.toml", "ignore = ['X-\\w+']\n");
    assertThat(typos("a.md", "We recieve the `X-paramter` and the enviroment of it.\n"))
        .containsExactly("enviroment -> environment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.md | Switch the light on on Sunday, and log in in the morning.
          a.md | It is the file to write to to save it.
          a.md | Thanks to @my-recieve for the help.
          a.diff | --- a/x\\n@@ -1,2 +1,2 @@\\n we recieve the data\\n-it is the defualt one\\n+it is the default one
          """)
  void leavesHandlesRemovedLinesAndRightRepeatsAlone(String name, String text) throws IOException {
    assertThat(typos(name, text.replace("\\n", "\n") + "\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
"""
COMMIT_EDITMSG | Fix typo: recieve -> receive |
COMMIT_EDITMSG | Rename getDefualtValue to getDefaultValue |
COMMIT_EDITMSG | Revert "Set the defualt value" |
COMMIT_EDITMSG | Merge branch 'fix-the-conection' into main |
COMMIT_EDITMSG | Set the defualt value¶¶; On the conection branch of it¶; | defualt -> default
a.md | ```diff¶-We recieve the letters.¶+It is the defualt one.¶```¶- Each conection is closed. | defualt -> default,conection -> connection
a.md | That is all we are looking for for now. |
a.md | About 9/10ths of the work is done. |
a.py | found = search(r"it was generat\\w+ by the initializ(?:er or ed) part", text) |
a.py | found = search(r"it was the defualt(s) of the conection\\n", text) | defualt -> default,conection -> connection
a.tex | We say \\foreignlanguage{french}{votre adresse exacte} and \\textbf{the defualt one}. | defualt -> default
locales/de.yml | title: Die Adresse¶save: Save the changes to the file |
config/locales/fr.json | {"a": "Adresse", "b": "This is not yet in the language"} |
locales/fr.yml | fr:¶  language: Langage¶  help: This is the text that is not yet in French |
          i18n/fr/a.json | {"help": "This is the text that is not yet in French",¶"a": "Exemple simple"} |
          a.py | # Tokens¶# generated by the server have the defualt size. | defualt -> default
          a.sh | echo "\\e[1mdefualt value of it" "\\033[0;31mconection was closed" | defualt -> default,conection -> connection
a.typ | It is $x "a$b" y$ and the defualt one. | defualt -> default
""")
  void markupAndConventionsAreUnderstood(String name, String text, String findings)
      throws IOException {
    assertThat(String.join(",", typos(name, text.replace('¶', '\n') + "\n")))
        .isEqualTo(findings == null ? "" : findings);
  }
}
