package org.bloomspell.wordlist;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.function.IORunnable;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.encoding.LenientJson;
import org.bloomspell.encoding.Lines;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/** Streams a JSON document to the value that holds the words. */
public final class JsonList {
  private static final int MAX_NESTING = 200;
  public static final JsonFactory JSON =
      LenientJson.builder()
          // Keys are words here, so a table of them would only grow.
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_NESTING)
                  .maxStringLength(Lines.MAX_LENGTH)
                  .build())
          .build();

  static final Advice WHOLE_DOCUMENT = Setting.POINTER.to("");

  private final JsonParser parser;
  private final @Nullable JsonTrie trie;
  private final ListOptions options;
  private final Entries entries;
  private final JsonItems items;

  private JsonList(JsonParser parser, boolean trie, ListOptions options, Entries entries) {
    this.trie = trie ? new JsonTrie(parser, entries) : null;
    this.parser = parser;
    this.options = options;
    this.entries = entries;
    this.items = new JsonItems(parser, options, entries);
  }

  static void read(
      Reader reader, Sample sample, boolean lines, ListOptions options, Entries entries)
      throws IOException {
    boolean trie =
        !lines && !options.keys() && isTrie(sample, requireNonNullElse(options.pointer(), ""));
    try (JsonParser parser = JSON.createParser(reader)) {
      try {
        new JsonList(parser, trie, options, entries).readDocument(lines);
      } catch (JsonProcessingException e) {
        JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw new BadInputException(
            "line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + describe(e),
            e);
      }
    }
  }

  private static String describe(JsonProcessingException e) {
    if (e instanceof StreamConstraintsException) {
      return String.format(
          Locale.ROOT,
          "over the limits of %d levels of nesting and %,d characters per word; check that this is"
              + " a word list",
          MAX_NESTING,
          Entries.MAX_LENGTH);
    }
    return "broken JSON: "
        + e.getOriginalMessage()
            .replaceFirst(
                "(?s) ?\\((start marker|for \\w+ starting|not recognized).*|: enable .*", "")
        + "; fix it there";
  }

  private void readDocument(boolean lines) throws IOException {
    String pointer = options.pointer();
    if (pointer != null && !pointer.isEmpty() && !pointer.startsWith("/")) {
      throw new UnclearListException(
          "a JSON pointer begins with a slash",
          List.of(
              Setting.POINTER.to(
                  "/" + pointer.replaceFirst("^\\$\\.?|^\\.", "").replace('.', '/'))),
          "begin it with one");
    }
    boolean found = false;
    for (int values = 0; parser.nextToken() != null; values++) {
      if (values > 0 && !lines) {
        throw new UnclearListException(
            "line "
                + parser.currentTokenLocation().getLineNr()
                + ": more follows the first JSON value",
            List.of(Setting.FORMAT.to(ListFormat.JSONL)),
            "keep one value in the file");
      }
      if (pointer != null) {
        found |= follow(parser, JsonPointer.compile(pointer), this::readList);
      } else if (lines && !options.keys()) {
        items.readItem();
      } else {
        readList();
      }
    }
    if (pointer != null && !found) {
      throw new UnclearListException(
          "nothing is at the pointer " + Entries.quote(pointer),
          List.of(WHOLE_DOCUMENT),
          "check it against the file");
    }
  }

  /** Reads each value that the pointer leads to from here, and returns whether there was one. */
  private static boolean follow(JsonParser parser, JsonPointer pointer, IORunnable reading)
      throws IOException {
    if (pointer.matches()) {
      reading.run();
      return true;
    }
    boolean found = false;
    boolean container = parser.currentToken().isStructStart();
    for (int index = 0; container && !parser.nextValue().isStructEnd(); index++) {
      String step = pointer.getMatchingProperty();
      String name = parser.currentName();
      if (step.equals("*") || step.equals(name != null ? name : String.valueOf(index))) {
        found |= follow(parser, pointer.tail(), reading);
      } else {
        parser.skipChildren();
      }
    }
    return found;
  }

  private void readList() throws IOException {
    switch (parser.currentToken()) {
      case START_ARRAY -> items.readArray();
      case START_OBJECT -> {
        if (trie != null) {
          trie.read();
        } else {
          new JsonMembers(parser, options, entries, items).read();
        }
      }
      default -> {
        if (options.pointer() == null) {
          throw new BadInputException("a single JSON value, not a list; put the words in an array");
        }
        items.readItem();
      }
    }
  }

  private static boolean isTrie(Sample sample, String pointer) {
    JsonTrie.Evidence evidence = new JsonTrie.Evidence();
    try (JsonParser parser = JSON.createParser(sample.text())) {
      if (parser.nextToken() != null && (pointer.isEmpty() || pointer.startsWith("/"))) {
        follow(parser, JsonPointer.compile(pointer), () -> evidence.gather(parser));
      }
    } catch (IOException expected) {
      // The sample ends somewhere, and real damage is reported when the whole is read.
    }
    return evidence.isTrie();
  }

  /** Returns a pointer to the value that a context is at, and to every other in the same place. */
  static String pointerTo(JsonStreamContext context, ListOptions options) {
    List<String> steps = new ArrayList<>();
    for (JsonStreamContext at = context; !at.inRoot(); at = at.getParent()) {
      steps.add(0, at.inArray() ? "/*" : step(at.getCurrentName()));
    }
    String given = requireNonNullElse(options.pointer(), "");
    int taken = (int) given.chars().filter(c -> c == '/').count();
    return given + String.join("", steps.subList(Math.min(taken, steps.size()), steps.size()));
  }

  static String step(String name) {
    return "/" + name.replace("~", "~0").replace("/", "~1");
  }

  /** Returns the start of a document, up to its last whole value, with its brackets closed. */
  static String closed(String start) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonParser parser = JSON.createParser(start);
        JsonGenerator copy = JSON.createGenerator(text)) {
      while (parser.nextValue() != null) {
        parser.finishToken();
        if (copy.getOutputContext().inObject() && !parser.currentToken().isStructEnd()) {
          copy.writeFieldName(parser.currentName());
        }
        copy.copyCurrentEvent(parser);
      }
    } catch (JsonProcessingException expected) {
      // The sample is cut off here, so the parser's error is expected.
    }
    return text.toString();
  }

  /** Returns whether a sample is JSON as far as it goes. */
  static boolean beginsWell(String sample) {
    try (JsonParser parser = JSON.createParser(sample)) {
      int tokens = 0;
      while (tokens < 100 && parser.nextToken() != null) {
        tokens++;
      }
      return true;
    } catch (IOException notJson) {
      return false;
    }
  }

  /** Returns whether a second value follows the first within a sample. */
  static boolean hasSeveralValues(String sample) {
    try (JsonParser parser = JSON.createParser(sample)) {
      return parser.nextToken() != null && parser.skipChildren().nextToken() != null;
    } catch (IOException cutOrBroken) {
      return false;
    }
  }

  static boolean hasOneArray(String sample) {
    return Letters.trim(sample).startsWith("[") && !hasSeveralValues(sample);
  }
}
