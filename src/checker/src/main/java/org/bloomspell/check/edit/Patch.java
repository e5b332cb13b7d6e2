package org.bloomspell.check.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.check.document.Document;
import org.bloomspell.encoding.EditableText;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.settings.Slashes;

/** A file's edits as a unified diff of its bytes. No edit adds a line or removes one. */
public final class Patch {
  private static final Message FIX_IN_PLACE =
      Message.offer("fix it in place", "use ", Setting.FIX.on());
  private static final int CONTEXT = 3;

  private Patch() {}

  /** Returns a patch whose path starts from a folder. */
  public static byte[] of(Document document, EditableText file, String edited, Path root)
      throws IOException {
    Map<String, String> attributes =
        document.folder().attributes().of(document.source().absolute());
    if (!attributes.getOrDefault("filter", "false").equals("false")) {
      throw new BadInputException(
          Message.of("Git passes it through a filter, so a patch would not apply; ", FIX_IN_PLACE));
    }
    List<String> old = lines(asStored(file, file.text(), attributes));
    List<String> now = lines(asStored(file, edited, attributes));
    if (old.size() != now.size() || old.stream().anyMatch(line -> line.indexOf(0) >= 0)) {
      throw new BadInputException(Message.of("a patch cannot hold its encoding; ", FIX_IN_PLACE));
    }
    String path = path(document, root.toRealPath());
    if (path.contains("\uFFFD")) {
      throw new BadInputException(
          Message.of("its name is not UTF-8, so a patch would miss it; ", FIX_IN_PLACE));
    }
    StringBuilder patch = new StringBuilder();
    patch.append("diff --git ").append(quoted("a/" + path)).append(' ').append(quoted("b/" + path));
    patch.append("\n--- ").append(quoted("a/" + path));
    patch.append("\n+++ ").append(quoted("b/" + path)).append('\n');
    int at = 0;
    while (at < old.size()) {
      at = old.get(at).equals(now.get(at)) ? at + 1 : hunk(old, now, at, patch);
    }
    return patch.toString().getBytes(ISO_8859_1);
  }

  /** Git applies a patch to a file as it would store it, and then converts the file back. */
  private static byte[] asStored(EditableText file, String text, Map<String, String> attributes)
      throws IOException {
    String stored = text;
    if ("true".equals(attributes.get("ident"))) {
      stored = stored.replaceAll("\\$Id:[^$\n]*\\$", "\\$Id\\$");
    }
    if (attributes.containsKey("eol") && attributes.getOrDefault("text", "true").equals("true")) {
      stored = stored.replace("\r\n", "\n");
    }
    String encoding = attributes.getOrDefault("working-tree-encoding", "UTF-8");
    return encoding.matches("(?i)utf-?8|false") ? file.encode(stored) : stored.getBytes(UTF_8);
  }

  /** Git reads the path from the repository's root, and would replace a link and not follow it. */
  private static String path(Document document, Path root) throws IOException {
    Path file = document.source().path().toRealPath();
    if (!file.startsWith(root)) {
      throw new BadInputException(
          Message.of(
              "it is outside the repository or folder that this patch is for; make a patch for"
                  + " each, or ",
              FIX_IN_PLACE));
    }
    return Slashes.relative(root, file);
  }

  /** Writes the hunk whose first change is at a line, and returns the line after it. */
  private static int hunk(List<String> old, List<String> now, int first, StringBuilder patch) {
    int last = first;
    for (int at = first; at < old.size() && at <= last + 2 * CONTEXT + 1; at++) {
      last = old.get(at).equals(now.get(at)) ? last : at;
    }
    int from = Math.max(0, first - CONTEXT);
    int to = Math.min(old.size(), last + CONTEXT + 1);
    String range = (from + 1) + "," + (to - from);
    patch.append("@@ -").append(range).append(" +").append(range).append(" @@\n");
    for (int at = from; at < to; at++) {
      if (old.get(at).equals(now.get(at))) {
        append(' ', old.get(at), patch);
      } else {
        append('-', old.get(at), patch);
        append('+', now.get(at), patch);
      }
    }
    return to;
  }

  private static void append(char sign, String line, StringBuilder patch) {
    patch.append(sign).append(line);
    patch.append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
  }

  /** Each character stands for a byte, whatever the encoding. */
  private static List<String> lines(byte[] bytes) {
    return List.of(new String(bytes, ISO_8859_1).split("(?<=\n)", 0));
  }

  private static String quoted(String path) {
    if (path.chars().allMatch(c -> c > ' ' && c < 0x7F && c != '"' && c != '\\')) {
      return path;
    }
    StringBuilder text = new StringBuilder("\"");
    for (byte b : path.getBytes(UTF_8)) {
      boolean plain = b >= ' ' && b < 0x7F && b != '"' && b != '\\';
      text.append(
          plain ? String.valueOf((char) b) : String.format(Locale.ROOT, "\\%03o", b & 0xFF));
    }
    return text.append('"').toString();
  }
}
