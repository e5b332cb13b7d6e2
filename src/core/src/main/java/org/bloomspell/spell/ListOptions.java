package org.bloomspell.spell;

import java.nio.charset.Charset;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.lexicon.ListSettings;

/**
 * What is settled about a word list. Whatever is left open is told from its content. Immutable.
 * Each method matches the option of {@code build} that has its name.
 */
public final class ListOptions {
  private static final ListOptions DEFAULTS = new ListOptions(ListSettings.detecting(false));

  private final ListSettings settings;

  private ListOptions(ListSettings settings) {
    this.settings = settings;
  }

  /** Returns the options that leave everything open. */
  public static ListOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Names the format: json, jsonl, text, lines, csv, tsv, hunspell, personal or android.
   *
   * @throws IllegalArgumentException for any other name
   */
  public ListOptions withFormat(String format) {
    return with(Setting.FORMAT.to(format));
  }

  /** Names the encoding, for one that is not UTF-8. */
  public ListOptions withEncoding(Charset encoding) {
    return with(Setting.ENCODING.to(encoding.name()));
  }

  /** Says where the words are in JSON, as in {@code /data/terms}. A {@code *} is every member. */
  public ListOptions withPointer(String pointer) {
    return with(Setting.POINTER.to(pointer));
  }

  /** Takes a JSON object's keys as the words, and ignores its values. */
  public ListOptions withKeys() {
    return with(Setting.KEYS.on());
  }

  /** Chooses the column or field of the words, by its name or by its number from 1. */
  public ListOptions withColumn(String column) {
    return with(Setting.COLUMN.to(column));
  }

  /** Says whether a table's first row is a header. */
  public ListOptions withHeader(boolean header) {
    return with((header ? Setting.HEADER : Setting.NO_HEADER).on());
  }

  /** Chooses the file in an archive, or the sheet in a workbook. */
  public ListOptions withMember(String member) {
    return with(Setting.MEMBER.to(member));
  }

  private ListOptions with(Advice setting) {
    return new ListOptions(settings.with(setting));
  }

  ListSettings settings(boolean verbatim) {
    return verbatim ? settings.with(Setting.VERBATIM.on()) : settings;
  }
}
