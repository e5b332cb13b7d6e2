package org.bloomspell.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedTextTest {
  /** Gives a byte at a time, as a slow pipe might. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(1, length));
      }
    };
  }

  private static String text(Reader reader) throws IOException {
    StringWriter text = new StringWriter();
    reader.transferTo(text);
    return text.toString();
  }

  @Property(seed = "1", tries = 300)
  void utf8SurvivesAnySplitting(@ForAll String tail) throws IOException {
    String text = "first line\n" + new String(tail.getBytes(UTF_8), UTF_8) + "😀é";
    assertThat(text(DecodedText.open(trickle(("\uFEFF" + text).getBytes(UTF_8)), null)))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void namesTheLineThatDoesNotDecodeAfterGivingThoseBeforeIt(String end) throws IOException {
    String text = ("plain" + end).repeat(10_000) + "“café”";
    Lines lines =
        new Lines(DecodedText.open(new ByteArrayInputStream(text.getBytes("windows-1252")), null));
    for (int i = 0; i < 10_000; i++) {
      assertThat(lines.next()).isEqualTo("plain");
    }
    assertThatIOException()
        .isThrownBy(lines::next)
        .withMessageStartingWith("line 10001: not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void byteOrderMarkWinsOverAChoiceAndJsonNeedsNone(String name) throws IOException {
    String json = "[\"żółw\", \"𐐀\"]";
    assertThat(text(DecodedText.open(trickle(("\uFEFF" + json).getBytes(name)), ISO_8859_1)))
        .isEqualTo(json);
    assertThat(text(DecodedText.open(trickle(json.getBytes(name)), null))).isEqualTo(json);
  }

  @Test
  void givesALineWithoutWaitingForTheNext() throws IOException {
    InputStream question =
        new ByteArrayInputStream("wrod\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            assertThat(available()).as("a read that would block").isPositive();
            return super.read(target, offset, length);
          }
        };
    assertThat(new Lines(DecodedText.open(question, null)).next()).isEqualTo("wrod");
  }

  @Test
  void followsADeclaredEncoding() throws IOException {
    String text = "<?xml version=\"1.0\" encoding=\"windows-1251\"?><a>слово</a>";
    assertThat(
            text(DecodedText.open(new ByteArrayInputStream(text.getBytes("windows-1251")), null)))
        .isEqualTo(text);
  }

  @Test
  void refusesBytesThatTheNamedEncodingLacks() {
    assertThatIOException()
        .isThrownBy(
            () ->
                text(
                    DecodedText.open(
                        new ByteArrayInputStream("café ".getBytes(ISO_8859_1)), UTF_8)))
        .withMessageContaining("not valid UTF-8");
  }
}
