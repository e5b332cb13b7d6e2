package org.bloomspell.markup;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a gettext catalog's messages in one language: the originals, or the translations. */
final class GettextProse {
  private static final Pattern LANGUAGE = Pattern.compile("(?m)^\"Language: *([A-Za-z]+)");
  private static final Pattern ENGLISH_PATH =
      Pattern.compile(
          "(?i)(?:^|[/\\\\._-])en(?:[-_@][a-z]+)?(?:\\.po$|[/\\\\](?:LC_MESSAGES[/\\\\])?[^/\\\\]*$)");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "%(?:\\(\\w{1,80}\\))?[-+#0-9.*$]{0,9}[hlLjzt]{0,2}[a-zA-Z]|[%$]?\\{[^{}\\s]{0,80}}|</?[a-zA-Z][^<>]{0,200}>|&\\w{2,8};");
  private static final Pattern ACCELERATOR = Pattern.compile("(?<=\\p{L})[_&~](?=\\p{Ll})");

  private final Mask mask;
  private final boolean originals;
  private final boolean translations;
  private @Nullable Literals message;

  /** The entry with an empty original is the header. */
  private boolean header;

  private GettextProse(String text, boolean english, String path) {
    mask = Mask.hidingAll(text);
    originals = english;
    Matcher language = LANGUAGE.matcher(text);
    translations =
        !english
            || (language.find()
                ? language.group(1).equalsIgnoreCase("en")
                : ENGLISH_PATH.matcher(path).find());
  }

  /** Takes the path too, which gives the language of a catalog that has no header. */
  static Mask of(String text, boolean english, String path) {
    GettextProse prose = new GettextProse(text, english, path);
    prose.mask.forEachLine(prose::line);
    prose.endMessage();
    return prose.mask;
  }

  private void line(int start, int end) {
    String line = mask.source().substring(start, end);
    if (!line.stripLeading().startsWith("\"")) {
      endMessage();
      header |= line.startsWith("msgid ");
      boolean wanted =
          line.startsWith("msgid")
              ? originals
              : line.startsWith("msgstr") && translations && !header;
      message = wanted ? new Literals(mask) : null;
    }
    int quote = line.indexOf('"');
    header &= quote < 0 || line.startsWith("\"\"", quote) || line.startsWith("msgstr");
    if (message != null && quote >= 0) {
      message.add(start + quote);
    }
  }

  private void endMessage() {
    if (message != null) {
      message.show(GettextProse::ofMessage);
    }
  }

  private static Mask ofMessage(String text) {
    Mask mask = Mask.showingAll(text);
    // A message has one accelerator at most; more underscores than that make a name.
    List<MatchResult> marks = ACCELERATOR.matcher(text).results().limit(2).toList();
    if (marks.size() == 1 && text.chars().filter(c -> c == ' ').count() < 4) {
      mask.join(marks.get(0).start(), marks.get(0).end());
    }
    mask.hideAll(PLACEHOLDER, 0, text.length());
    return mask;
  }
}
