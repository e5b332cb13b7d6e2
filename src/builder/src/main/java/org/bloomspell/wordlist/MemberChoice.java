package org.bloomspell.wordlist;

import java.util.List;
import java.util.regex.Pattern;
import org.bloomspell.advice.Advice;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/**
 * Picks the file of an archive or the sheet of a workbook. A user's choice serves the first that
 * has it.
 */
final class MemberChoice {
  private static final Pattern NOT_A_LIST =
      Pattern.compile(
          "(?i)(^|.*/)(__MACOSX/.*|\\.DS_Store|\\._.*|(readme|licen[cs]e|copying|notice|changelog|hyph_)[^/]*)|.*\\.aff");

  private @Nullable String member;
  private boolean used;

  MemberChoice(@Nullable String member) {
    this.member = member;
  }

  /** Takes the names of the sheets that have cells, and returns null if there are none. */
  @Nullable String sheet(List<String> names) throws BadInputException {
    if (member == null && names.size() <= 1) {
      return names.isEmpty() ? null : names.get(0);
    }
    if (member != null && names.contains(member)) {
      return member;
    }
    throw unclear(
        member == null
            ? "the workbook has several sheets"
            : "the workbook has no sheet " + Entries.quote(member),
        names);
  }

  String file(List<String> names) throws BadInputException {
    if (names.contains("[Content_Types].xml")
        || (names.contains("mimetype") && names.contains("content.xml"))) {
      throw new BadInputException(
          "an office document, not a word list; save it as CSV or plain text");
    }
    String chosen = member;
    if (chosen != null && names.contains(chosen)) {
      member = null;
      used = true;
      return chosen;
    }
    List<String> lists =
        names.stream().filter(name -> !NOT_A_LIST.matcher(name).matches()).toList();
    List<String> hunspell =
        lists.stream()
            .filter(
                name -> name.endsWith(".dic") && names.contains(name.replaceFirst("dic$", "aff")))
            .toList();
    List<String> found = hunspell.isEmpty() ? lists : hunspell;
    if (found.size() == 1
        && (chosen == null || found.get(0).matches("(?i).*\\.(xlsx|zip|tar(\\.\\w+)?|tgz)"))) {
      return found.get(0);
    }
    throw unclear(
        chosen != null
            ? "the archive holds no " + Entries.quote(chosen)
            : found.isEmpty()
                ? "the archive holds no word list"
                : "the archive holds several files",
        found);
  }

  /** Returns an error that says how to choose among some members. */
  private BadInputException unclear(String problem, List<String> members) {
    if (members.isEmpty() || used) {
      return new BadInputException(problem + "; unpack it first");
    }
    List<Advice> choices = members.stream().limit(6).map(Advice.Setting.MEMBER::to).toList();
    return new BadInputException(
        Message.of(
            problem,
            "; use ",
            Message.joining(", or ", choices),
            members.size() > choices.size() ? ", or name another" : ""));
  }
}
