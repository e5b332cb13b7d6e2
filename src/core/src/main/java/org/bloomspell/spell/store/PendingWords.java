package org.bloomspell.spell.store;

import java.io.IOException;

/** Takes the words for some work on a saved dictionary, and then does it. */
public interface PendingWords<T> extends WordSink {
  /** Returns the draft whose rules the words follow. */
  DictionaryDraft draft();

  T finish() throws IOException;
}
