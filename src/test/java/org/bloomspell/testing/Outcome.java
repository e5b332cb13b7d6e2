package org.bloomspell.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
  public Outcome succeeded() {
    assertThat(status).as(out + err).isZero();
    return this;
  }

  /** Asserts a refusal: exit status 2, and one line that holds each phrase. */
  public void refused(String... phrases) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err)
        .startsWith("bloomspell: ")
        .hasLineCount(1)
        .contains(phrases)
        .doesNotContain("internal error");
  }

  public List<String> lines() {
    return out.lines().toList();
  }

  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
