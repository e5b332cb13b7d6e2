package org.bloomspell.lexicon;

import java.nio.charset.Charset;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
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
public record ListSettings(
    @Nullable ListFormat format,
    @Nullable Charset encoding,
    @Nullable String pointer,
    @Nullable String column,
    @Nullable Boolean header,
    @Nullable String member,
    boolean keys,
    boolean verbatim) {
  public static ListSettings detecting(boolean verbatim) {
    return new ListSettings(null, null, null, null, null, null, false, verbatim);
  }

  /** Returns these with one setting changed. */
  public ListSettings with(Advice advice) {
    Setting setting = advice.setting();
    String value = advice.value();
    return new ListSettings(
        setting == Setting.FORMAT ? ListFormat.named(value) : format,
        setting == Setting.ENCODING ? Charset.forName(value) : encoding,
        setting == Setting.POINTER ? value : pointer,
        setting == Setting.COLUMN ? value : column,
        (setting == Setting.HEADER || setting == Setting.NO_HEADER)
            ? Boolean.valueOf(setting == Setting.HEADER)
            : header,
        setting == Setting.MEMBER ? value : member,
        keys || setting == Setting.KEYS,
        verbatim || setting == Setting.VERBATIM);
  }

  /** Returns whether no option says where the words are. */
  public boolean leavesFormOpen() {
    return format == null && pointer == null && column == null && !keys;
  }
}
