package org.bloomspell.spell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bloomspell.failure.Message;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.format.internal.Section;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.SideFiles;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.teavm.Substitutes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** What the compiled module exports. src/index.js wraps it as the package's API. */
@JSExportClasses(JavaScriptSpeller.Handle.class)
public final class JavaScriptSpeller {
  private JavaScriptSpeller() {}

  /** Hands over a data file that the Java would read from its jar. */
  @JSExport
  public static void provide(String name, Int8Array bytes) {
    Substitutes.RESOURCES.put(name, bytes.copyToJavaArray());
  }

  /** Returns whether a file is of format version 1, and so may have side files. */
  @JSExport
  public static boolean mayHaveSideFiles(Int8Array head) {
    return Header.versionOf(head.copyToJavaArray()) == Header.VERSION;
  }

  /** Opens a dictionary with any side files, or returns a handle that holds the error. */
  @JSExport
  public static Handle open(
      String name,
      Int8Array file,
      @Nullable Int8Array wordsFile,
      @Nullable Int8Array partsFile,
      @Nullable Int8Array contextFile,
      boolean withContext) {
    Handle handle = new Handle();
    SideFiles.Finder given =
        section -> {
          Int8Array bytes =
              section == Section.PARTS
                  ? partsFile
                  : section == Section.WORD_GRAPH ? wordsFile : contextFile;
          return bytes == null ? null : ByteBuffer.wrap(bytes.copyToJavaArray());
        };
    try {
      StoredDictionary dictionary =
          DictionaryReader.decode(
              SideFiles.addTo(
                  LoadedFile.wrap(ByteBuffer.wrap(file.copyToJavaArray())), name, given),
              name);
      DictionarySet dictionaries =
          DictionarySet.of(withContext ? dictionary : dictionary.withContext(null));
      handle.dictionaries = dictionaries;
      handle.speller = new Speller(dictionaries);
    } catch (IOException e) {
      handle.error = String.valueOf(e.getMessage());
    }
    return handle;
  }

  @JSBody(
      params = {"word", "offset", "line", "column"},
      script = "return {word: word, offset: offset, line: line, column: column};")
  private static native JSObject finding(String word, int offset, int line, int column);

  @JSBody(
      params = {"word", "probability"},
      script = "return {word: word, probability: probability};")
  private static native JSObject suggestion(String word, double probability);

  @JSBody(
      params = {"start", "end", "from", "to", "confidence"},
      script = "return {start: start, end: end, from: from, to: to, confidence: confidence};")
  private static native JSObject change(
      int start, int end, String from, String to, double confidence);

  @JSBody(
      params = {"text", "corrected", "changes"},
      script = "return {text: text, corrected: corrected, changes: changes};")
  private static native JSObject correction(
      String text, String corrected, JSArray<JSObject> changes);

  @JSBody(
      params = {"text", "probability"},
      script = "return {text: text, probability: probability};")
  private static native JSObject alternative(String text, double probability);

  /** A speller, or the reason why there is none. */
  public static final class Handle {
    private @Nullable Speller speller;
    private @Nullable DictionarySet dictionaries;
    private String error = "";

    Handle() {}

    @JSExport
    public String error() {
      return error;
    }

    @JSExport
    public boolean mayBeEnglish() {
      return requireNonNull(dictionaries).mayBeEnglish();
    }

    @JSExport
    public boolean isKnown(String word) {
      return requireNonNull(speller).isKnown(word);
    }

    @JSExport
    public String[] suggest(String word) {
      return requireNonNull(speller).suggest(word).toArray(new String[0]);
    }

    @JSExport
    public JSArray<JSObject> rank(String word, int limit) {
      JSArray<JSObject> all = new JSArray<>();
      for (Suggestion each : requireNonNull(speller).suggest(word, limit)) {
        all.push(suggestion(each.word(), each.probability()));
      }
      return all;
    }

    @JSExport
    public JSObject correct(String text, double minConfidence) {
      Correction result = requireNonNull(speller).correct(text, minConfidence);
      JSArray<JSObject> changes = new JSArray<>();
      for (Change each : result.changes()) {
        changes.push(change(each.start(), each.end(), each.from(), each.to(), each.confidence()));
      }
      return correction(text, result.corrected(), changes);
    }

    @JSExport
    public JSArray<JSObject> corrections(String text, int limit) {
      return alternatives(requireNonNull(speller).corrections(text, limit));
    }

    @JSExport
    public JSArray<JSObject> completeLine(String text, int limit) {
      return alternatives(requireNonNull(speller).completeLine(text, limit));
    }

    private static JSArray<JSObject> alternatives(List<Alternative> found) {
      JSArray<JSObject> all = new JSArray<>();
      for (Alternative each : found) {
        all.push(alternative(each.text(), each.probability()));
      }
      return all;
    }

    @JSExport
    public String[] complete(String text, int limit) {
      return requireNonNull(speller).complete(text, limit).toArray(new String[0]);
    }

    @JSExport
    public JSArray<JSObject> check(String text) {
      JSArray<JSObject> all = new JSArray<>();
      for (Finding found : requireNonNull(speller).check(text)) {
        all.push(
            finding(found.word(), (int) found.offset(), (int) found.line(), (int) found.column()));
      }
      return all;
    }

    @JSExport
    public Handle withWords(String[] words) {
      Handle more = new Handle();
      more.dictionaries = requireNonNull(dictionaries).withWords(List.of(words));
      more.speller = new Speller(more.dictionaries);
      return more;
    }

    @JSExport
    public String[] warnings(boolean ofSuggestions) {
      DictionarySet asked = requireNonNull(dictionaries);
      List<String> all = new ArrayList<>(asked.rateWarnings());
      if (ofSuggestions) {
        // The package's users build their dictionaries with the command.
        for (Message warning : asked.suggestionWarnings()) {
          all.add(warning.worded(advice -> Optional.of("--" + advice.setting())));
        }
      }
      return all.toArray(new String[0]);
    }
  }
}
