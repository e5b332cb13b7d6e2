package org.bloomspell.english;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.bloomspell.context.ContextModel;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.io.Resources;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.StoredDictionary;

/** The bundled model of which English words go together. */
public final class EnglishContext {
  private static final String FILE = "english/en.context";

  /** Loads it on first use. */
  private static final class Loaded {
    static final ContextModel MODEL = load();
  }

  private EnglishContext() {}

  private static ContextModel load() {
    byte[] bytes = Resources.bytes(EnglishContext.class, FILE);
    try {
      return ContextModel.read(Envelope.of(ByteBuffer.wrap(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ContextModel model() {
    return Loaded.MODEL;
  }

  /** Returns some dictionaries, with this model if they have none and may be English. */
  public static DictionarySet addedTo(DictionarySet dictionaries) {
    return !dictionaries.mayBeEnglish()
            || dictionaries.dictionaries().stream().anyMatch(StoredDictionary::hasContext)
        ? dictionaries
        : dictionaries.withFirst(
            new FilterDictionary(dictionaries.first().stored().withContext(model())));
  }
}
