package org.bloomspell.check.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes maps that forget everything except the entries last used. They are thread-safe. */
public final class Recent {
  private Recent() {}

  public static <K, V> Map<K, V> map(int most) {
    return Collections.synchronizedMap(
        new LinkedHashMap<>(16, 0.75f, true) {
          private static final long serialVersionUID = 1;

          @Override
          protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
            return size() > most;
          }
        });
  }
}
