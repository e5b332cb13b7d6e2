package org.bloomspell.wordlist;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled about a list. A null leaves the choice to the content.
 *
 * @param pointer a JSON pointer to the words, in which {@code *} stands for every member
 * @param column the name or number, from 1, of the column or field that holds the words
 * @param header whether a table's first row is a header
 * @param member the file to read inside a zip archive
 * @param keys whether a JSON object's keys are the words, whatever its values
 */
public record ListOptions(
    @Nullable ListFormat format,
    @Nullable Charset encoding,
    @Nullable String pointer,
    @Nullable String column,
    @Nullable Boolean header,
    @Nullable String member,
    boolean keys,
    boolean verbatim) {
  public static ListOptions detecting(boolean verbatim) {
    return new ListOptions(null, null, null, null, null, null, false, verbatim);
  }

  /** Returns whether no option says where the words are. */
  boolean leavesFormOpen() {
    return format == null && pointer == null && column == null && !keys;
  }
}
