package org.bloomspell.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.encoding.EditableText;
import org.bloomspell.encoding.Lines;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Passages;

/** The plain lists in which people and projects keep their own words. */
public final class WordFiles {
  public static final String PROJECT_FILE = ".bloomspell-words";

  private WordFiles() {}

  /** Returns the text of a small file, such as settings. */
  public static String text(Path file) throws IOException {
    if (Files.size(file) > Passages.MAX_WHOLE) {
      throw new BadInputException(
          "over the limit of 16 MiB for settings; check that it is the right file");
    }
    try (DecodedText text = DecodedText.openSettings(file)) {
      return IOUtils.toString(text);
    }
  }

  public static List<String> readIfPresent(Path list) throws IOException {
    return Files.exists(list) ? read(list) : List.of();
  }

  public static List<String> read(Path list) throws IOException {
    try (DecodedText text = DecodedText.openSettings(list)) {
      if (text.isBinary()) {
        throw new BadInputException("binary data; it should have one word per line");
      }
      List<String> words = new ArrayList<>();
      Lines lines = new Lines(text);
      for (String line = lines.next(); line != null; line = lines.next()) {
        int comment = (" " + line.replace('\t', ' ')).indexOf(" #");
        String word = Letters.trim(comment < 0 ? line : line.substring(0, comment));
        if (!word.isEmpty() && !word.startsWith("personal_ws-")) {
          words.add(word);
        }
      }
      return words;
    }
  }

  /**
   * Appends the words that a list lacks, in its own encoding and line ends, and returns the list.
   */
  public static Path append(Path list, Collection<String> words) throws IOException {
    Path folder = list.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return UpdateLock.holding(
        list,
        () -> {
          Set<String> present = new HashSet<>(readIfPresent(list));
          EditableText file =
              EditableText.decode(
                  Files.exists(list) ? Files.readAllBytes(list) : new byte[0], null, UTF_8);
          String end = file.text().contains("\r\n") ? "\r\n" : "\n";
          StringBuilder text = new StringBuilder(file.text());
          text.append(text.isEmpty() || file.text().endsWith("\n") ? "" : end);

          words.stream().filter(present::add).forEach(word -> text.append(word).append(end));
          try (AtomicFile target = AtomicFile.create(list)) {
            target.stream().write(file.encode(text.toString()));
            target.commitToEveryLink();
          }
          return list;
        });
  }

  /**
   * Returns what can be read of a file that is only searched: nothing if it is missing, binary or
   * too large.
   */
  public static String textOrEmpty(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (DecodedText text = DecodedText.open(Files.newInputStream(file), null)) {
      return text.isBinary() || Files.size(file) > Passages.MAX_WHOLE
          ? ""
          : IOUtils.toString(text.tolerant());
    } catch (IOException unreadable) {
      return "";
    }
  }
}
