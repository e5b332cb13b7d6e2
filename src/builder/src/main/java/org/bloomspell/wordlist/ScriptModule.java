package org.bloomspell.wordlist;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.wordlist.ScriptTokens.Kind;

/**
 * Reads the arrays of a JavaScript or TypeScript module without running it. They become the members
 * of a JSON object, each under its name and on its own lines, so every option for JSON applies.
 */
final class ScriptModule {
  private static final int MAX_CHARACTERS = 128 << 20;
  private static final Pattern EXTENSION = Pattern.compile("[cm]?[jt]sx?");
  private static final Pattern START =
      Pattern.compile(
          "(?m)^\\s*(export\\s+default\\s*[\\[{]|(module\\.)?exports(\\.\\w+)?\\s*=|(export\\s+)?(const|let|var)\\s+[\\w$]+\\s*[:=])");
  private static final Set<String> BEFORE_ARRAY = Set.of("=", "(", ":", ">", "default", "return");
  private static final Set<String> CHANGES = Set.of("push", "unshift", "splice", "pop", "shift");
  private static final Pattern LITERAL = Pattern.compile("true|false|null|(0|[1-9]\\d*)(\\.\\d+)?");

  private final ScriptTokens tokens;
  private final StringBuilder json = new StringBuilder("{");
  private final Set<String> arrays = new LinkedHashSet<>();
  private final Set<String> computed = new LinkedHashSet<>();
  private int line = 1;

  ScriptModule(Reader reader) throws IOException {
    tokens = new ScriptTokens(Sample.whole(reader, MAX_CHARACTERS, "a module"));
  }

  static boolean isOne(ListSource source, Sample sample) {
    boolean named = source.name().contains(".") && EXTENSION.matcher(source.extension()).matches();
    // A list of passwords may hold anything, so code must begin the file.
    boolean code =
        sample.first().matches("(?s)(/\\*|import |['\"]use strict).*")
            ? START.matcher(sample.text()).find()
            : START.matcher(sample.first()).lookingAt();
    return code || (named && !JsonList.beginsWell(sample.text()) && sample.text().contains("="));
  }

  void read(ListOptions given, Entries entries) throws IOException {
    findArrays();
    arrays.removeAll(computed);
    String code =
        String.join(", ", computed)
            + (computed.size() == 1 ? " is" : " are")
            + " made by code, which is never run";
    if (arrays.isEmpty()) {
      throw new BadInputException(
          (computed.isEmpty() ? "the module has no array of words" : code)
              + "; save the words as JSON");
    }
    ListSource source = new ListSource("module.json", InputStream.nullInputStream(), name -> null);
    BufferedReader reader = new BufferedReader(new StringReader(json.append('}').toString()));
    Sample sample = Sample.peek(reader, false);
    List<Advice> pointers =
        new ArrayList<>(
            arrays.stream().map(name -> Setting.POINTER.to(JsonList.step(name))).toList());
    boolean only = arrays.size() == 1 && computed.isEmpty();
    ListOptions options = only && given.pointer() == null ? given.with(pointers.get(0)) : given;
    try {
      if (options.pointer() == null) {
        if (computed.isEmpty()) {
          pointers.add(0, Setting.POINTER.to("/*"));
        }
        throw new UnclearListException(
            computed.isEmpty() ? "the module has several arrays" : code,
            pointers,
            "save the words as JSON");
      }
      DecodedList.read(source, reader, sample, options, entries);
    } catch (UnclearListException unclear) {
      throw ListAdvisor.explain(unclear, source, sample, options, entries.target());
    }
    if (!computed.isEmpty()) {
      entries.notice(code);
    }
  }

  private void findArrays() throws BadInputException {
    String name = "default";
    String lastName = "";
    String previous = "";
    boolean declaring = false;
    tokens.advance();
    while (tokens.kind() != Kind.END) {
      if (tokens.is("[") && BEFORE_ARRAY.contains(previous)) {
        readArray(previous.equals(":") && !declaring ? lastName : name);
        previous = "]";
        continue;
      }
      if (previous.matches("const|let|var") && tokens.kind() == Kind.NAME) {
        name = tokens.text();
        declaring = true;
      } else if (tokens.is("=") || tokens.is("default")) {
        name = tokens.is("default") ? "default" : declaring ? name : lastName;
        declaring = false;
      } else if (previous.equals(".")
          && CHANGES.contains(tokens.text())
          && arrays.contains(lastName)) {
        computed.add(lastName);
      }
      lastName = tokens.kind() == Kind.SYMBOL ? lastName : tokens.text();
      previous = tokens.kind() == Kind.STRING ? "" : tokens.text();
      tokens.advance();
    }
  }

  /**
   * Copies the array that begins here, if it holds strings and nothing that would have to be run.
   */
  private void readArray(String name) throws BadInputException {
    int start = json.length();
    int firstLine = line;
    appendString(name).append(':');
    boolean strings = false;
    boolean fixed = true;
    int depth = 0;
    do {
      for (; line < tokens.line(); line++) {
        json.append('\n');
      }
      Kind kind = tokens.kind();
      String text = tokens.text();
      if (kind == Kind.END) {
        throw new BadInputException(
            "the array " + name + " is not closed; check that the file is whole");
      }
      depth += tokens.is("[") ? 1 : tokens.is("]") ? -1 : 0;
      tokens.advance();
      if (kind == Kind.STRING || (kind == Kind.NAME && tokens.is(":"))) {
        strings |= kind == Kind.STRING;
        appendString(text);
      } else {
        fixed &= kind == Kind.NAME ? LITERAL.matcher(text).matches() : "[]{},:-".contains(text);
        json.append(text);
      }
    } while (depth > 0);
    // A method such as map or concat changes the words. Sorting does not.
    if (tokens.is(".")) {
      tokens.advance();
      fixed &= tokens.is("sort");
    }
    if (strings) {
      (fixed ? arrays : computed).add(name);
    }
    json.append(',');
    if (!strings || !fixed) {
      json.setLength(start);
      line = firstLine;
    }
  }

  private StringBuilder appendString(String text) {
    JsonStringEncoder.getInstance().quoteAsString(text, json.append('"'));
    return json.append('"');
  }
}
