package org.bloomspell.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class IgnoreRulesTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "ab",
          "*",
          "*",
          "**",
          "/",
          "/",
          "?",
          ".c",
          "[ab]",
          "[!a]",
          "[a-c]",
          "[[:alpha:]]",
          "\\*",
          "[");
  private static final List<String> FILES =
      List.of("a/a", "a/b.c", "a/ab/a", "a/ab/b/c", "b", "ab.c", "c/a/b", "c/*", "c/ab/a.c", "[");

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a file's name cannot hold a star")
  void seededPatternsIgnoreWhatGitIgnores(@TempDir Path home) throws Exception {
    Random random = new Random(1);

    List<String> ours = new ArrayList<>();
    for (int round = 0; round < 250; round++) {
      List<String> patterns = new ArrayList<>();
      for (String sign : List.of("", "", "!")) {
        String pattern =
            random
                .ints(1 + random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        // Git leaves the meaning of ** beside other characters open.
        patterns.add(
            sign
                + pattern
                    .replaceAll("(?<=[^/])\\*\\*+|\\*\\*+(?=[^/])", "*")
                    .replaceAll("/+", "/"));
      }
      Path folder =
          TestFiles.write(home, round + "/.gitignore", String.join("\n", patterns)).getParent();
      IgnoreRules rules = IgnoreRules.of(folder, patterns, null);
      for (String name : FILES) {
        if (rules.covers(TestFiles.write(home, round + "/" + name, ""), false)) {
          ours.add(round + "/" + name);
        }
      }
    }
    Outside.program("git");
    Outcome git =
        Child.run(
            home,
            List.of(
                "sh",
                "-c",
                "git init -q && git ls-files -oi --exclude-standard | grep -v gitignore"));
    assertThat(ours).hasSizeBetween(200, 2000).containsExactlyInAnyOrderElementsOf(git.lines());
  }
}
