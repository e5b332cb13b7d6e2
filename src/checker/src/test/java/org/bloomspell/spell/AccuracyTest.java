package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bloomspell.check.Checker;
import org.bloomspell.check.Misspelling;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the accuracy of each command that corrects, a little under what it is. */
class AccuracyTest {
  private static final Pattern MARKED = Pattern.compile("\\{([^>}]+)>([^}]+)}");
  private static final Speller ENGLISH = Speller.bundled("en_US");

  private record Slip(int line, String typed, String meant) {}

  private final List<String> typed = new ArrayList<>();
  private final List<Slip> slips = new ArrayList<>();

  @BeforeEach
  void read() throws IOException {
    for (String line : Files.readAllLines(Path.of("src/test/resources/accuracy/sentences.txt"))) {
      if (!line.startsWith("#")) {
        typed.add(MARKED.matcher(line).replaceAll("$1"));
        MARKED
            .matcher(line)
            .results()
            .forEach(each -> slips.add(new Slip(typed.size(), each.group(1), each.group(2))));
      }
    }
  }

  private void assertFinds(List<Slip> made, double share, int others) {
    assertThat(slips.stream().filter(made::contains).count())
        .as("found: %s", made)
        .isGreaterThanOrEqualTo((long) Math.ceil(share * slips.size()));
    assertThat(made).filteredOn(each -> !slips.contains(each)).hasSizeLessThanOrEqualTo(others);
  }

  @Test
  void correctFixesTheErrorsAndLeavesTheRest() {
    List<Slip> made = new ArrayList<>();
    for (int line = 1; line <= typed.size(); line++) {
      for (Change change : ENGLISH.correct(typed.get(line - 1)).changes()) {
        made.add(new Slip(line, change.from(), change.to()));
      }
    }
    assertFinds(made, 0.92, 0);
  }

  @Test
  void suggestPutsTheMeantWordFirst() {
    assertFinds(
        slips.stream()
            .filter(each -> !each.typed().contains(" ") && !ENGLISH.isKnown(each.typed()))
            .map(each -> new Slip(each.line(), each.typed(), ENGLISH.suggest(each.typed()).get(0)))
            .toList(),
        0.83,
        2);
  }

  @Test
  void typosReportsTheErrorsAndFewOtherWords(@TempDir Path home) throws IOException {

    List<Slip> made = new ArrayList<>();
    for (Misspelling row :
        Checker.builder()
            .typosOnly()
            .build()
            .check(TestFiles.write(home, "a.md", String.join("\n", typed) + "\n"))) {
      made.add(new Slip((int) row.line(), row.word(), row.suggestions().get(0)));
    }
    assertFinds(made, 0.82, 1);
  }
}
