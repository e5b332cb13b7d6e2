package org.bloomspell.wordlist;

/** Takes the words of a list as they are read. */
public interface WordSink {
  /** Takes a word and how often it occurs, which is 0 where the list does not say. */
  void accept(String word, double count);
}
