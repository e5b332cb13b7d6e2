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

  @Test
  void fallsBackWithANoticeEvenIfTheFirstAccentComesLate() throws IOException {
    String text = "plain\n".repeat(10_000) + "“café”";
    DecodedText decoded =
        DecodedText.open(new ByteArrayInputStream(text.getBytes("windows-1252")), null);
    assertThat(text(decoded)).isEqualTo(text);
    assertThat(decoded.notice()).get().asString().contains("Windows-1252");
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
