package org.bloomspell.wordlist;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bloomspell.failure.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The plain fields of a small JSON object or array; an array's fields have no names.
 *
 * @param texts each field's string, or null where it is something else
 * @param numbers each field's number, quoted or not, or NaN
 */
record JsonRecord(List<String> names, List<@Nullable String> texts, List<Double> numbers) {
  private static final int MAX_FIELDS = 256;

  /** Reads the object or array that the parser has just entered. */
  static JsonRecord read(JsonParser parser) throws IOException {
    JsonRecord record = new JsonRecord(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    while (!parser.nextValue().isStructEnd()) {
      if (record.names.size() < MAX_FIELDS) {
        record.names.add(Objects.requireNonNullElse(parser.currentName(), ""));
        record.texts.add(parser.currentToken() == JsonToken.VALUE_STRING ? parser.getText() : null);
        record.numbers.add(number(parser));
      }
      parser.skipChildren();
    }
    return record;
  }

  static double number(JsonParser parser) throws IOException {
    if (parser.currentToken().isNumeric()) {
      return parser.getDoubleValue();
    }
    return parser.currentToken() == JsonToken.VALUE_STRING
        ? Counts.parse(parser.getText())
        : Double.NaN;
  }

  /** Returns the fields that hold text and not a number. */
  List<Integer> textFields() {
    return IntStream.range(0, names.size())
        .filter(i -> texts.get(i) != null && numbers.get(i).isNaN())
        .boxed()
        .toList();
  }

  /** Returns the field of the count, or −1. A record may lack the one that the user chose. */
  int countField(@Nullable String choice) throws BadInputException {
    return choice != null
        ? FieldNames.chosen(names, choice)
        : CountColumn.choose(
            names,
            numbers.stream()
                .map(number -> number.isNaN() ? List.<Double>of() : List.of(number))
                .toList(),
            null);
  }

  double number(int field) {
    return field < 0 ? Double.NaN : numbers.get(field);
  }
}
