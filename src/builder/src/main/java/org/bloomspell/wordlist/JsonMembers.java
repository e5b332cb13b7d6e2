package org.bloomspell.wordlist;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.spell.ListOptions;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON object that is either keyed by word or wraps a {@code words} member. The first
 * members decide which; the rest must agree.
 */
final class JsonMembers {
  private static final int SAMPLE = 100;
  private static final int FEW = 4;
  private static final String KEEP_THE_WORDS = "save the words alone, as an array";
  private static final Set<String> WRAPPED = Set.of("words", "wordlist", "word_list");
  private static final Set<String> SERVER_ERROR =
      Set.of(
          "error",
          "errors",
          "message",
          "detail",
          "documentation_url",
          "status",
          "code",
          "statuscode",
          "path",
          "timestamp");

  /** What a member's value is. A blank one agrees with any other. */
  private enum Sort {
    BLANK("null"),
    NUMBER("a number"),
    TEXT("text"),
    RECORD("an object"),
    ARRAY("an array");

    private final String title;

    Sort(String title) {
      this.title = title;
    }
  }

  private record Member(
      String name, Sort sort, double count, boolean wanted, List<String> fields, long line) {}

  private final JsonParser parser;
  private final ListOptions options;
  private final Entries entries;
  private final JsonItems items;
  private final String pointer;
  private final List<Member> sample = new ArrayList<>();
  private @Nullable Member model;

  JsonMembers(JsonParser parser, ListOptions options, Entries entries, JsonItems items) {
    this.parser = parser;
    this.options = options;
    this.entries = entries;
    this.items = items;
    this.pointer = JsonList.pointerTo(parser.getParsingContext().getParent(), options);
  }

  void read() throws IOException {
    boolean more = advance();
    for (; more && sample.size() < SAMPLE; more = advance()) {
      if (isWrapped(sample)) {
        readWrapped(sample.size());
        return;
      }
      sample.add(member());
    }
    if (!options.keys()) {
      judge();
    }
    for (Member member : sample) {
      take(member);
    }
    for (; more; more = advance()) {
      take(member());
    }
  }

  private boolean advance() throws IOException {
    return parser.nextValue() != JsonToken.END_OBJECT;
  }

  /** After "word" with a list of definitions, "words" with one is just the next word. */
  private boolean isWrapped(List<Member> before) throws IOException {
    if (options.keys()
        || !parser.currentToken().isStructStart()
        || !WRAPPED.contains(parser.currentName().toLowerCase(Locale.ROOT))) {
      return false;
    }
    Sort sort = parser.currentToken() == JsonToken.START_ARRAY ? Sort.ARRAY : Sort.RECORD;
    boolean alike =
        before.stream().allMatch(member -> member.sort() == sort && isPlainWord(member.name()));
    return !alike || before.size() < 2;
  }

  private static boolean isPlainWord(String name) {
    return name.codePoints().skip(1).allMatch(Character::isLowerCase);
  }

  private void readWrapped(int before) throws IOException {
    String name = parser.currentName();
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      items.readArray();
    } else {
      new JsonMembers(parser, options, entries, items).read();
    }
    for (int others = before; advance(); others++) {
      if (others >= SAMPLE || parser.currentName().equals(name)) {
        throw new UnclearListException(
            "cannot tell whether " + Entries.quote(name) + " holds the list or is one of its words",
            List.of(Setting.KEYS.on(), Setting.POINTER.to(pointer + JsonList.step(name))),
            KEEP_THE_WORDS);
      }
      parser.skipChildren();
    }
  }

  private Member member() throws IOException {
    String name = parser.currentName();
    JsonToken token = parser.currentToken();
    long line = parser.currentTokenLocation().getLineNr();
    if (token == JsonToken.START_OBJECT) {
      JsonRecord record = JsonRecord.read(parser);
      return new Member(
          name,
          Sort.RECORD,
          record.number(
              options.countColumn() == null
                  ? FieldNames.count(record.names())
                  : record.countField(options.countColumn())),
          true,
          record.names(),
          line);
    }
    double count = JsonRecord.number(parser);
    Sort sort =
        switch (token) {
          case START_ARRAY -> Sort.ARRAY;
          case VALUE_NULL -> Sort.BLANK;
          case VALUE_STRING ->
              parser.getText().isBlank()
                  ? Sort.BLANK
                  : Double.isNaN(count) ? Sort.TEXT : Sort.NUMBER;
          default -> Sort.NUMBER;
        };
    parser.skipChildren();
    return new Member(name, sort, count, token != JsonToken.VALUE_FALSE, List.of(), line);
  }

  private void judge() throws BadInputException {
    List<Member> filled = sample.stream().filter(member -> member.sort() != Sort.BLANK).toList();
    if (filled.isEmpty()) {
      return;
    }
    Member first = filled.get(0);
    model = first;
    if (filled.stream()
            .allMatch(member -> SERVER_ERROR.contains(member.name().toLowerCase(Locale.ROOT)))
        && filled.stream().anyMatch(member -> member.sort() != Sort.NUMBER)) {
      throw new BadInputException(
          "this looks like a server's error reply, not a word list; download the list again");
    }
    for (Member member : filled) {
      checkAgreement(member);
    }
    boolean records =
        first.sort() == Sort.RECORD
            && filled.stream().allMatch(member -> member.fields().isEmpty());
    records |=
        first.sort() == Sort.RECORD
            && filled.size() > 1
            && FieldNames.word(first.fields()) < 0
            && sharesMostFields(filled);
    if (first.sort() == Sort.ARRAY || (first.sort() == Sort.RECORD && !records)) {
      int field = FieldNames.word(first.fields());
      List<Advice> choices = new ArrayList<>(List.of(Setting.KEYS.on()));
      if (filled.size() > 1) {
        choices.add(
            Setting.POINTER.to(
                pointer + "/*" + (field < 0 ? "" : JsonList.step(first.fields().get(field)))));
      }
      if (filled.size() <= FEW && (field < 0 || filled.size() == 1)) {
        choices.addAll(pointersTo(filled));
      }
      throw new UnclearListException(
          "members such as "
              + Entries.quote(first.name())
              + " hold "
              + first.sort().title
              + ", so the words could be the keys or the values",
          choices,
          KEEP_THE_WORDS);
    }
  }

  private List<Advice> pointersTo(List<Member> members) {
    return members.stream()
        .filter(member -> member.sort() == Sort.ARRAY || member.sort() == Sort.RECORD)
        .limit(2 * FEW)
        .map(member -> Setting.POINTER.to(pointer + JsonList.step(member.name())))
        .toList();
  }

  /** Records share their field names; groups of words do not. */
  private static boolean sharesMostFields(List<Member> members) {
    List<String> first = members.get(0).fields();
    long shared =
        first.stream()
            .filter(field -> members.stream().allMatch(member -> member.fields().contains(field)))
            .count();
    return 2 * shared >= first.size() && first.size() < SAMPLE / 4;
  }

  private void checkAgreement(Member member) throws BadInputException {
    if (model != null && member.sort() != Sort.BLANK && member.sort() != model.sort()) {
      List<Advice> choices = new ArrayList<>(List.of(Setting.KEYS.on()));
      choices.addAll(pointersTo(sample));
      throw new UnclearListException(
          "line "
              + member.line()
              + ": "
              + Entries.quote(member.name())
              + " holds "
              + member.sort().title
              + " but "
              + Entries.quote(model.name())
              + " holds "
              + model.sort().title,
          choices,
          KEEP_THE_WORDS);
    }
  }

  private void take(Member member) throws BadInputException {
    checkAgreement(member);
    if (member.wanted()) {
      entries.add(member.name(), member.count(), member.line());
    } else {
      entries.skip();
    }
  }
}
