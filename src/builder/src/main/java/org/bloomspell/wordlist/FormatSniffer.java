package org.bloomspell.wordlist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;

/** Detects a list's format from its content, and then from its name. */
final class FormatSniffer {
  private static final Pattern WEB_PAGE =
      Pattern.compile("(?i)<(!doctype|html|head|body|\\?xml|!--|h1|title|div|meta)\\b.*");
  private static final Pattern OTHER_DOCUMENT =
      Pattern.compile("(%PDF-|\\{\\\\rtf|version https://git-lfs).*");
  private static final Pattern HTTP_ERROR =
      Pattern.compile(
          "(?i)(error:? )?[45]\\d\\d:? (not found|forbidden|unauthorized|too many|internal"
              + " server|bad |service unav).*");
  private static final Pattern AFFIX_RULE = Pattern.compile("(SET|TRY|FLAG|[PS]FX)\\s+\\S+.*");

  private FormatSniffer() {}

  /** Returns whether no option says where the words are. */
  static boolean isFormOpen(ListOptions options) {
    return options.format() == null
        && options.pointer() == null
        && options.column() == null
        && !options.keys();
  }

  static ListFormat detect(ListSource source, Sample sample, ListOptions options, boolean verbatim)
      throws BadInputException {
    if (options.format() != null) {
      return options.format();
    }
    if (isFormOpen(options) && AndroidList.isOne(sample)) {
      return ListFormat.ANDROID;
    }
    refuseOtherFiles(source, sample);
    String extension = source.extension();
    if (extension.equals("jsonl") || extension.equals("ndjson")) {
      return JsonList.hasOneArray(sample.text()) ? ListFormat.JSON : ListFormat.JSONL;
    }
    boolean bracketed =
        sample.first().startsWith("[")
            || sample.first().startsWith("{")
            || sample.first().startsWith("/*");
    boolean json = extension.startsWith("json") || options.pointer() != null || options.keys();
    if (json || (bracketed && (!verbatim || JsonList.beginsWell(sample.text())))) {
      return JsonList.hasSeveralValues(sample.text()) ? ListFormat.JSONL : ListFormat.JSON;
    }
    if (extension.equals("csv") || extension.equals("tsv") || extension.equals("tab")) {
      return extension.equals("csv") ? ListFormat.CSV : ListFormat.TSV;
    }
    if (verbatim) {
      boolean twoSides = options.countColumn() == null || options.countColumn().matches("[12]");
      return options.column() == null && twoSides ? ListFormat.LINES : ListFormat.CSV;
    }
    return detectLoose(source, sample, options);
  }

  private static ListFormat detectLoose(ListSource source, Sample sample, ListOptions options)
      throws BadInputException {
    long slashed =
        sample.count(
            line -> line.indexOf('/') > 0 && !line.contains("//") && line.indexOf(' ') < 0);
    if (slashed > 0
        && sample.first().matches("\\d+")
        && (source.extension().equals("dic") || 10 * slashed > sample.lines().size())) {
      return ListFormat.HUNSPELL;
    }
    if (source.name().contains(".hunspell_")
        || sample.count(line -> line.matches("\\*\\p{L}[^*\\s]*")) > 0) {
      return ListFormat.PERSONAL;
    }
    char separator = TableList.separator(sample);
    boolean table =
        separator != 0
            || sample.mostly(
                line -> line.length() > 1 && line.startsWith("\"") && line.endsWith("\""));
    if (options.column() != null
        || options.countColumn() != null
        || (table && !TextList.hasSpacedCounts(sample))) {
      return separator == '\t' ? ListFormat.TSV : ListFormat.CSV;
    }
    if (5 * slashed > sample.lines().size()) {
      // What follows the slash is a word too, unless it is Hunspell's flags.
      List<Advice> formats = new ArrayList<>(List.of(Setting.FORMAT.to(ListFormat.PERSONAL)));
      if (2 * sample.count(line -> line.matches(".*/\\p{Ll}{2,}")) > slashed) {
        formats.add(Setting.FORMAT.to(ListFormat.LINES));
      }
      throw new UnclearListException(
          "many lines have a slash", formats, "remove the slashes, or use JSON");
    }
    return ListFormat.TEXT;
  }

  private static void refuseOtherFiles(ListSource source, Sample sample) throws BadInputException {
    String first = sample.first();
    if (WEB_PAGE.matcher(first).matches()
        || (sample.lines().size() < 3 && HTTP_ERROR.matcher(first).matches())) {
      throw new BadInputException(
          "an HTML or XML page or a server's error, not a word list (it begins "
              + Entries.quote(first)
              + "); download the raw file");
    }
    if (sample.text().contains("\nTrieXv") || sample.text().startsWith("TrieXv")) {
      throw new BadInputException(
          "a compiled cspell trie, which only cspell reads; give the word list that it was made"
              + " from");
    }
    if (OTHER_DOCUMENT.matcher(first).matches()) {
      throw new BadInputException(
          "not a word list (it begins " + Entries.quote(first) + "); give JSON, plain text or CSV");
    }
    if (source.extension().equals("aff") && sample.count(AFFIX_RULE.asMatchPredicate()) > 0) {
      throw new BadInputException("Hunspell's affix rules, not its words; name only the .dic file");
    }
  }
}
