package org.bloomspell.spell.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.bloomspell.context.ContextModel;
import org.bloomspell.format.internal.EnvelopeView;
import org.bloomspell.io.Resources;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.lookup.WordLookup;
import org.jspecify.annotations.Nullable;

/** The bundled model of which English words go together. */
public final class EnglishContext {
  private static final String FILE = "en.context";

  /** Loads it on first use. */
  private static final class Loaded {
    static final ContextModel MODEL = load();
  }

  private EnglishContext() {}

  private static ContextModel load() {
    byte[] bytes = Resources.bytes(EnglishContext.class, FILE);
    try {
      return ContextModel.read(EnvelopeView.of(ByteBuffer.wrap(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ContextModel model() {
    return Loaded.MODEL;
  }

  /**
   * Returns the first model that some dictionaries have, else this one if they may be English, else
   * null.
   */
  public static @Nullable ContextModel orThatOf(DictionarySet dictionaries) {
    for (WordLookup source : dictionaries.sources()) {
      if (source.context() != null) {
        return source.context();
      }
    }
    return dictionaries.mayBeEnglish() ? model() : null;
  }
}
