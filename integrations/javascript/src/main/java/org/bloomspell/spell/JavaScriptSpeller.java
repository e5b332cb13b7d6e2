package org.bloomspell.spell;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.format.internal.FilterLoader;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.lookup.SpellerAccess;
import org.bloomspell.spell.store.CompanionFiles;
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

  /** Opens a dictionary's files, or returns a handle that holds the error. */
  @JSExport
  public static Handle open(
      String name,
      Int8Array filterFile,
      @Nullable Int8Array wordsFile,
      @Nullable Int8Array partsFile,
      @Nullable Int8Array contextFile) {
    Handle handle = new Handle();
    try {
      Filter filter = FilterLoader.wrap(ByteBuffer.wrap(filterFile.copyToJavaArray()));
      byte[] words = wordsFile == null ? null : wordsFile.copyToJavaArray();
      byte[] context = contextFile == null ? null : contextFile.copyToJavaArray();
      List<Parts> parts =
          partsFile == null
              ? Parts.none(name + ".parts", filter)
              : Parts.read(ByteBuffer.wrap(partsFile.copyToJavaArray()), name + ".parts", filter);
      FilterDictionary dictionary =
          new FilterDictionary(
              filter,
              parts,
              () -> {
                if (words == null) {
                  throw new IOException(name + ".words is missing");
                }
                return CompanionFiles.readGraph(
                    new ByteArrayInputStream(words), words.length, name + ".words", filter);
              },
              () ->
                  context == null
                      ? null
                      : CompanionFiles.readContext(
                          new ByteArrayInputStream(context),
                          context.length,
                          name + ".context",
                          filter));
      handle.speller = new Speller(DictionarySet.of(dictionary));
      handle.english = DictionarySet.of(dictionary).mayBeEnglish();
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

  /** A speller, or the reason why there is none. */
  public static final class Handle {
    private @Nullable Speller speller;
    private boolean english;
    private String error = "";

    Handle() {}

    @JSExport
    public String error() {
      return error;
    }

    @JSExport
    public boolean mayBeEnglish() {
      return english;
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
      more.speller = requireNonNull(speller).withWords(List.of(words));
      return more;
    }

    @JSExport
    public String[] warnings(boolean ofSuggestions) {
      DictionarySet dictionaries = SpellerAccess.dictionariesOf(requireNonNull(speller));
      List<String> all = new ArrayList<>(dictionaries.rateWarnings());
      if (ofSuggestions) {
        // The package's users build their dictionaries with the command.
        for (Message warning : dictionaries.suggestionWarnings()) {
          all.add(warning.worded(advice -> Optional.of("--" + advice.setting())));
        }
      }
      return all.toArray(new String[0]);
    }
  }
}
