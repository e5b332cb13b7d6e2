package org.bloomspell.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.bloomspell.markup.code.CodeRegions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each text, a fix may be made at "free" and not at "held". A tilde stands for a line end. */
class EditableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          markdown » - # held~~free
          markdown » > one~held~~free
          markdown » <blockquote>~~held~~</BLOCKQUOTE>~~free
          markdown » one <textarea>~~held~~</textarea>~~free
          markdown » one `<option>` and \\<code>~~free~~# held
          markdown » :::{code} c~held~:::~~free
          markdown » ```{epigraph}~held~```~~free
          mdx      » <h2>~~held~~</h2>~~free
          html     » <blockquote><blockquote>~one~</blockquote>~held~</blockquote>~<p~>free</p>
          html     » ---~layout: held~---~<p>free</p>
          xml      » <a><example>~<p>held</p>~</example>~<p>free</p></a>
          rst      » held~====~~free
          rst      » .. epigraph::~~   one~~   held~~free
          asciidoc » == held~~free
          asciidoc » ______~one~~held~______~~free
          org      » * held~free
          org      » #+BEGIN_QUOTE~held~#+END_QUOTE~free
          latex    » \\begin{quotation}~held~\\end{quotation}~free
          plain    » free~~> held
          commit   » free~~    held
          code     » // free~// <pre>~// held~// </pre>
          """)
  void eachSyntaxSaysWhatMayBeEdited(String name, String written) {
    Syntax syntax = Syntax.named(name);
    for (String lineEnd : List.of("\n", "\r\n")) {
      String text = written.replace("~", lineEnd);
      BitSet editable =
          syntax.editable(
              text, syntax.prose(text, true, ""), () -> CodeRegions.of(text.toCharArray(), "a.c"));
      assertThat(editable.get(text.indexOf("free"))).as("free").isTrue();
      assertThat(editable.get(text.indexOf("held"))).as("held").isFalse();
    }
  }
}
