package org.bloomspell.markup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.failure.Message;
import org.bloomspell.text.Passages;

/** Finds the prose and the code of a Jupyter notebook's cells, and leaves out their outputs. */
final class NotebookProse {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          // Python writes NaN and Infinity, and numbers of any length. None of them is parsed here.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Passages.MAX_WHOLE)
                  .maxNumberLength(Passages.MAX_WHOLE)
                  .build())
          .build();

  private NotebookProse() {}

  static Mask of(String text) {
    Mask mask = Mask.hidingAll(text);
    try (JsonParser json = JSON.createParser(text)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        // Version 3 has its cells inside worksheets.
        if (token == JsonToken.START_ARRAY && "cells".equals(json.currentName())) {
          while (json.nextToken() == JsonToken.START_OBJECT) {
            cell(json, mask);
          }
        }
      }
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
      throw new BadArgumentException(
          place + "not valid JSON, as a notebook must be; fix it, or ", Message.checkAsPlainText());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return mask;
  }

  private static void cell(JsonParser json, Mask mask) throws IOException {
    Literals source = new Literals(mask);
    boolean code = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      if (name.equals("source") || name.equals("input")) {
        boolean several = value == JsonToken.START_ARRAY;
        for (value = several ? json.nextToken() : value;
            value == JsonToken.VALUE_STRING;
            value = several ? json.nextToken() : null) {
          source.add((int) json.currentTokenLocation().getCharOffset());
        }
      } else {
        code |= name.equals("cell_type") && json.getText().equals("code");
        json.skipChildren();
      }
    }
    source.show(code ? CodeProse::of : text -> MarkdownProse.of(text, false));
  }
}
