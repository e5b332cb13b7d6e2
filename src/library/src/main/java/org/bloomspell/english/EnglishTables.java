package org.bloomspell.english;

import org.bloomspell.io.Resources;
import org.bloomspell.suggest.EnglishData;

/** Gives the core the tables that ship in this jar. */
public final class EnglishTables implements EnglishData {
  /** Is called by the service loader. */
  public EnglishTables() {}

  @Override
  public byte[] bytes(String name) {
    return Resources.bytes(EnglishTables.class, "english/" + name);
  }
}
