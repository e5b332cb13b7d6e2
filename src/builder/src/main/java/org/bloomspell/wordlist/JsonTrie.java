package org.bloomspell.wordlist;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.text.Letters;

/** Reads words that are spelled by nested JSON objects, a letter for each level. */
final class JsonTrie {
  /** Members that hold a node's letters. Names are compared in lower case, without underscores. */
  private static final Set<String> BRANCHES =
      Set.of("children", "child", "next", "nodes", "edges", "root", "trie");

  /** Members that say whether a word ends here. A symbol, or an empty name, says that one does. */
  private static final Pattern END =
      Pattern.compile(
          "(is)?(end|eow|word|endofword|endword|wordend|terminal|final|leaf|complete)|count|freq(uency)?");

  private final JsonParser parser;
  private final Entries entries;
  private final StringBuilder word = new StringBuilder();

  JsonTrie(JsonParser parser, Entries entries) {
    this.parser = parser;
    this.entries = entries;
  }

  /** Decides from a sample whether objects are a trie, and not groups of words or records. */
  static final class Evidence {
    private static final int ENOUGH = 400;

    private int letters;
    private int others;
    private boolean deep;

    /** Takes the value that a parser is at. */
    void gather(JsonParser parser) throws IOException {
      if (parser.hasToken(JsonToken.START_OBJECT)) {
        gather(parser, 0);
      }
      parser.skipChildren();
    }

    private void gather(JsonParser parser, int depth) throws IOException {
      while (letters + others < ENOUGH && parser.nextValue() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        boolean object = parser.hasToken(JsonToken.START_OBJECT);
        boolean letter =
            isLetter(name)
                && !parser.hasToken(JsonToken.VALUE_STRING)
                && !parser.hasToken(JsonToken.START_ARRAY);
        boolean end = isSymbol(name) || END.matcher(plain(name)).matches();
        boolean branches = object && BRANCHES.contains(plain(name));
        letters += letter && depth > 0 ? 1 : 0;
        others += letter || end || branches ? 0 : 1;
        deep |= depth > 1 && (letter || end);
        if (object && (letter || branches)) {
          gather(parser, letter ? depth + 1 : depth);
        }
        parser.skipChildren();
      }
    }

    boolean isTrie() {
      return deep && 3 * letters > others;
    }
  }

  private static boolean isLetter(String name) {
    return !name.isEmpty()
        && !isSymbol(name)
        && name.codePoints().skip(1).allMatch(Letters::isMark);
  }

  private static boolean isSymbol(String name) {
    return name.isEmpty() || (name.length() == 1 && "!$*#@_|^%\0".indexOf(name.charAt(0)) >= 0);
  }

  private static String plain(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  /** Reads the object that the parser has just entered. */
  void read() throws IOException {
    entries.describe(", a trie");
    readNode();
  }

  private void readNode() throws IOException {
    boolean empty = true;
    boolean ends = false;
    boolean denied = false;
    boolean branched = false;
    String unknown = null;
    double count = 0;
    for (; parser.nextValue() != JsonToken.END_OBJECT; empty = false) {
      String name = parser.currentName();
      if (isLetter(name)) {
        readLetter(name);
      } else if (BRANCHES.contains(plain(name)) && parser.hasToken(JsonToken.START_OBJECT)) {
        branched = true;
        readBranches();
      } else if (isSymbol(name) || END.matcher(plain(name)).matches()) {
        double number = JsonRecord.number(parser);
        denied |= parser.hasToken(JsonToken.VALUE_FALSE);
        ends |=
            isSymbol(name)
                || (number != 0
                    && !parser.hasToken(JsonToken.VALUE_NULL)
                    && !parser.getText().isEmpty());
        count = number > 0 ? number : count;
      } else {
        unknown = name;
      }
      parser.skipChildren();
    }
    // Beside a member that holds the letters, any other is a note. Among them, it may be a word's
    // end.
    if (unknown != null && !branched) {
      throw new BadInputException(
          "line "
              + line()
              + ": in a trie, "
              + Entries.quote(unknown)
              + " is neither one letter nor a mark that ends a word; save the words as an array");
    }
    if ((empty || (ends && !denied)) && !word.isEmpty()) {
      entries.add(word.toString(), count, line());
    }
  }

  private void readBranches() throws IOException {
    if (parser.currentName().matches("(?i)_*(root|trie)")) {
      readNode();
      return;
    }
    while (parser.nextValue() != JsonToken.END_OBJECT) {
      readLetter(parser.currentName());
    }
  }

  /** A letter that holds no object is the last of its word. */
  private void readLetter(String letter) throws IOException {
    word.append(letter);
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      readNode();
    } else if (!parser.hasToken(JsonToken.VALUE_FALSE)) {
      entries.add(word.toString(), JsonRecord.number(parser), line());
      parser.skipChildren();
    }
    word.setLength(word.length() - letter.length());
  }

  private long line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
