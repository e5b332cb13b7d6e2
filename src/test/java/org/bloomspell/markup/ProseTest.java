package org.bloomspell.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.spell.internal.Bundled;
import org.bloomspell.spell.internal.DictionarySet;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.spell.internal.UnknownWordFinder;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What each syntax leaves to be checked. Words that begin with "qq" must never be found. */
class ProseTest {
  private static final DictionarySet ENGLISH = DictionarySet.of(Bundled.load("en_US"));

  private static List<Mistake> mistakes(Syntax syntax, String text) throws IOException {
    Passage passage = syntax.passages(new StringReader(text), true).next();
    return new UnknownWordFinder(ENGLISH.withWords(List.of("HTTP")))
        .in(passage, syntax.prose(passage));
  }

  static Stream<Arguments> texts() {
    return Stream.of(
        arguments(
            Syntax.PLAIN,
            "'Quoted' “words”, don’t, the dog's and dogs' well-known zzone-known e.g. U.S.A. etc.",
            "zzone"),
        arguments(
            Syntax.PLAIN,
            "See https://qqa.org/qqb?qqc=qqd, qqe@qqf.com, /usr/qqg, C:\\qqh\\qqi and/zzor",
            "zzor"),
        arguments(
            Syntax.PLAIN,
            "10km 5 µm 3rd 0xdeadbeef a94a8fe5ccb 550e8400-e29b-41d4-a716-446655440000"
                + " SGVsbG8sIFdvcmxkIQ== zzend",
            "zzend"),
        arguments(
            Syntax.PLAIN,
            "cafe\u0301 hy\u00ADphen слово हिन्दी می\u200Cخواهم",
            "слово हिन्दी می\u200Cخواهم"),
        arguments(
            Syntax.PLAIN,
            "qqa bloomspell:ignore\nzzone\nbloomspell:off\nqqb\nbloomspell:on\nzztwo",
            "zzone zztwo"));
  }

  static Stream<Arguments> markup() {
    return Stream.of(
        arguments(
            Syntax.MARKDOWN,
            "---\n"
                + "title: qqa\n"
                + "---\n"
                + "# zzone `qqb`\n"
                + "```\n"
                + "qqc\n"
                + "```\n\n"
                + "    qqd\n\n"
                + "[zztwo](qqe) ![zzalt](qqf)\n\n"
                + "[r]: qqg",
            "zzone zztwo zzalt"),
        arguments(
            Syntax.MARKDOWN,
            "**un**believable `grep`ped caf&eacute; <b class=qqa>zzone</b>\n\n"
                + "| a | zztwo |\n"
                + "|-|-|\n"
                + "| `qqb` | c |",
            "zzone zztwo"),
        arguments(
            Syntax.HTML,
            "<style>qqa{}</style><p class=qqb title=zzone>caf&eacute;"
                + " zz&#116;wo<script>qqc</script><img alt='zzalt' src=qqd><!-- qqe"
                + " --><code>qqf</code>",
            "zzone zztwo zzalt"),
        arguments(
            Syntax.XML,
            "<?xml version='1.0'?><qqa qqb='qqc'>zzone<![CDATA[zztwo]]></qqa>",
            "zzone zztwo"),
        arguments(
            Syntax.LATEX,
            "\\qqa \\emph{zzone} $qqb$ \\[qqc\\] \\label{qqd} \\citep[p]{qqe} \\verb|qqf| caf\\'e %"
                + " qqg\n"
                + "\\begin{align}qqh\\end{align} zztwo",
            "zzone zztwo"),
        arguments(
            Syntax.LATEX,
            "|zzone| \\MakeShortVerb{\\|} |qqa$| zztwo \\DeleteShortVerb{\\|} |zzend|",
            "zzone zztwo zzend"),
        arguments(Syntax.LATEX, "\\documentclass[qqa]{ltxdoc} |qqb| zzone", "zzone"),
        arguments(
            Syntax.RST,
            "zzone ``qqa`` :func:`qqb`::\n\n   qqc\n\n.. note:: zztwo\n\n>>> qqd\n",
            "zzone zztwo"),
        arguments(
            Syntax.CODE,
            "parseZzoneValue(HTTPServer, zztwo_count, idx); print(\"\\n"
                + "hello %sworld %zu\\tzzend\") // 0xcafef00d",
            "Zzone zztwo zzend"));
  }

  @ParameterizedTest
  @MethodSource({"texts", "markup"})
  void findsTheProseAndNothingElse(Syntax syntax, String text, String expected) throws IOException {
    assertThat(mistakes(syntax, text))
        .extracting(Mistake::word)
        .containsExactly(expected.split(" "));
  }

  @Test
  void positionsCountCodePointsOfTheSource() throws IOException {
    assertThat(mistakes(Syntax.HTML, "a\r\n<b>😀&amp;</b> zz&eacute;\rzzb"))
        .extracting(Mistake::word, Mistake::line, Mistake::column, Mistake::endColumn)
        .containsExactly(tuple("zzé", 2L, 15L, 25L), tuple("zzb", 3L, 1L, 4L));
  }

  @Test
  void documentThatMustBeParsedWholeHasALimit() {
    assertThatIOException()
        .isThrownBy(() -> mistakes(Syntax.MARKDOWN, " ".repeat(Passages.MAX_WHOLE + 1)))
        .withMessageContaining("--syntax plain");
  }
}
