package org.bloomspell.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the tables and code of a page under docs/, so that what the page shows is what is tested.
 */
public final class Tables {
  private Tables() {}

  /** Returns the cells of the first table after a heading, without its own header. */
  public static List<List<String>> under(String page, String heading) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Path.of("docs", page)).stream()
            .dropWhile(line -> !line.endsWith("# " + heading))
            .dropWhile(line -> !line.startsWith("|"))
            .takeWhile(line -> line.startsWith("|"))
            .skip(2)
            .map(
                line ->
                    Stream.of(line.substring(1).split("\\|"))
                        .map(cell -> cell.strip().replace("`", ""))
                        .toList())
            .toList();
    assertThat(rows).as("the table under " + heading).isNotEmpty();
    return rows;
  }

  /** Returns the first block of code after a heading. */
  public static String codeUnder(String page, String heading) throws IOException {
    String text = Files.readString(Path.of("docs", page));
    assertThat(text).contains("# " + heading + "\n");
    return text.substring(text.indexOf("# " + heading + "\n"))
        .replaceFirst("(?s).*?```\\w+\n(.*?)```.*", "$1");
  }
}
