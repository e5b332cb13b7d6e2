package org.bloomspell.suggest;

import java.util.Iterator;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The learned tables of English, which {@code bloomspell-english} provides. The core has no data of
 * others.
 */
public interface EnglishData {
  byte[] bytes(String name);

  /** Returns a table, or null if nothing provides them. */
  static byte @Nullable [] find(String name) {
    Iterator<EnglishData> providers =
        ServiceLoader.load(EnglishData.class, EnglishData.class.getClassLoader()).iterator();
    return providers.hasNext() ? providers.next().bytes(name) : null;
  }
}
