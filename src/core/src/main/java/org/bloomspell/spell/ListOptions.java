package org.bloomspell.spell;

import java.nio.charset.Charset;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What is settled about a word list. A null leaves the choice to the list's content. Each {@code
 * with} method returns a changed copy, and matches the option of {@code build} that has its name.
 *
 * @param format the list's form
 * @param encoding its encoding, if it has no byte-order mark and is not UTF-8
 * @param pointer a JSON pointer to the words, in which {@code *} stands for every member
 * @param column the name or number, from 1, of the column or field that holds the words
 * @param countColumn the same for the words' counts
 * @param header whether a table's first row is a header
 * @param member the file to read in an archive, or the sheet in a workbook
 * @param keys whether a JSON object's keys are the words, whatever its values
 */
@SuppressWarnings("exports") // Programs that use it need not have the annotations.
public record ListOptions(
    @Nullable ListFormat format,
    @Nullable Charset encoding,
    @Nullable String pointer,
    @Nullable String column,
    @Nullable String countColumn,
    @Nullable Boolean header,
    @Nullable String member,
    boolean keys) {
  /** Returns the options that leave everything open. */
  public static ListOptions defaults() {
    return new ListOptions(null, null, null, null, null, null, null, false);
  }

  /**
   * Names the format: json, jsonl, text, lines, csv, tsv, hunspell, personal or android.
   *
   * @throws IllegalArgumentException for any other name
   */
  public ListOptions withFormat(String name) {
    return with(Setting.FORMAT.to(name));
  }

  /** Names the encoding. */
  public ListOptions withEncoding(Charset charset) {
    return with(Setting.ENCODING.to(charset.name()));
  }

  /** Says where the words are in JSON, as in {@code /data/terms}. */
  public ListOptions withPointer(String path) {
    return with(Setting.POINTER.to(path));
  }

  /** Takes a JSON object's keys as the words, and ignores its values. */
  public ListOptions withKeys() {
    return with(Setting.KEYS.on());
  }

  /** Chooses the column or field of the words. */
  public ListOptions withColumn(String name) {
    return with(Setting.COLUMN.to(name));
  }

  /** Chooses the column or field of the counts. */
  public ListOptions withCountColumn(String name) {
    return with(Setting.COUNT_COLUMN.to(name));
  }

  /** Says whether a table's first row is a header. */
  public ListOptions withHeader(boolean present) {
    return with((present ? Setting.HEADER : Setting.NO_HEADER).on());
  }

  /** Chooses the file in an archive, or the sheet in a workbook. */
  public ListOptions withMember(String name) {
    return with(Setting.MEMBER.to(name));
  }

  /** Follows a piece of advice. One that is not about reading a list changes nothing. */
  public ListOptions with(Advice advice) {
    Setting setting = advice.setting();
    String value = advice.value();
    return new ListOptions(
        setting == Setting.FORMAT ? ListFormat.named(value) : format,
        setting == Setting.ENCODING ? Charset.forName(value) : encoding,
        setting == Setting.POINTER ? value : pointer,
        setting == Setting.COLUMN ? value : column,
        setting == Setting.COUNT_COLUMN ? value : countColumn,
        (setting == Setting.HEADER || setting == Setting.NO_HEADER)
            ? Boolean.valueOf(setting == Setting.HEADER)
            : header,
        setting == Setting.MEMBER ? value : member,
        keys || setting == Setting.KEYS);
  }
}
