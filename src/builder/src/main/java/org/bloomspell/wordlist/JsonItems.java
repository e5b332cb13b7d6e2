package org.bloomspell.wordlist;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.spell.ListOptions;
import org.jspecify.annotations.Nullable;

/** Reads the items of a JSON array or the lines of JSON Lines: words, records or pairs. */
final class JsonItems {
  private final JsonParser parser;
  private final ListOptions options;
  private final Entries entries;
  // Records mostly repeat the fields of the one before, so the choice among them is kept.
  private List<String> lastNames = List.of();
  private int wordField = -1;
  private int countField = -1;
  private @Nullable String wordName;

  JsonItems(JsonParser parser, ListOptions options, Entries entries) {
    this.parser = parser;
    this.options = options;
    this.entries = entries;
  }

  void readArray() throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      readItem();
    }
  }

  void readItem() throws IOException {
    JsonToken token = parser.currentToken();
    long line = parser.currentTokenLocation().getLineNr();
    if (token.isStructStart()) {
      take(JsonRecord.read(parser), line);
    } else if (token == JsonToken.VALUE_STRING || (entries.isVerbatim() && token.isNumeric())) {
      entries.add(parser.getText(), 0, line);
    } else {
      entries.skip();
    }
  }

  private void take(JsonRecord record, long line) throws BadInputException {
    boolean alike = record.names().equals(lastNames);
    lastNames = record.names();
    if (!alike || lastNames.contains("") || wordField < 0) {
      wordField = findWord(record, line);
    }
    if (!alike || countField < 0) {
      countField = record.countField(options.countColumn());
      describe(record);
    }
    String word = wordField < 0 ? null : record.texts().get(wordField);
    if (word == null) {
      entries.skip();
    } else {
      entries.add(word, record.number(countField), line);
    }
  }

  private void describe(JsonRecord record) {
    if (wordField >= 0 && (countField >= 0 || !entries.isDescribed())) {
      entries.describe(
          " (words in field "
              + FieldNames.choiceOf(record.names(), wordField)
              + (countField < 0
                  ? ", no counts)"
                  : ", counts in field " + FieldNames.choiceOf(record.names(), countField) + ")"));
    }
  }

  private int findWord(JsonRecord record, long line) throws BadInputException {
    List<String> names = record.names();
    if (options.column() != null) {
      return FieldNames.chosen(names, options.column());
    }
    if (wordName != null && !names.contains("")) {
      // A record that lacks the others' word field has no word, whatever else it has.
      return names.contains(wordName)
          ? names.indexOf(wordName)
          : FieldNames.entry(names, entries.takesPhrases());
    }
    int field = FieldNames.entry(names, entries.takesPhrases());
    List<Integer> texts = record.textFields();
    if (field < 0 && texts.size() > 1) {
      String seen =
          texts.stream()
              .limit(4)
              .map(
                  i ->
                      Entries.quote(
                          names.get(i).isEmpty()
                              ? String.valueOf(record.texts().get(i))
                              : names.get(i)))
              .collect(Collectors.joining(", "));
      List<Advice> choices = new ArrayList<>();
      if (names.contains("")) {
        choices.add(
            Setting.POINTER.to(JsonList.pointerTo(parser.getParsingContext(), options) + "/*"));
      }
      texts.stream()
          .limit(4)
          .forEach(text -> choices.add(Setting.COLUMN.to(FieldNames.choiceOf(names, text))));
      throw new UnclearListException(
          "line " + line + ": cannot tell which of " + seen + " is the word",
          choices,
          "keep only the word in each item");
    }
    field = field < 0 && texts.size() == 1 ? texts.get(0) : field;
    wordName = field < 0 || names.get(field).isEmpty() ? wordName : names.get(field);
    return field;
  }
}
