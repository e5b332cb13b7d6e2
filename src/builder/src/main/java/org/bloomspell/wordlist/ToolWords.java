package org.bloomspell.wordlist;

import java.io.IOException;
import java.util.List;

/**
 * Reads the words that another checker's settings accept. {@code bloomspell-all} provides it, as it
 * has the parsers.
 */
public interface ToolWords {
  /** Takes the usual name of such a file, which says what its format is, and its text. */
  List<String> accepted(String usualName, String text) throws IOException;
}
