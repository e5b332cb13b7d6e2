package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.testing.Child;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupTrainingTest {
  @Test
  @Tag("slow")
  void goesAsFarAsCorrectingATypo(@TempDir Path home) throws Exception {
    List<String> command = new ArrayList<>(Child.java(StartupTraining.class, "256m"));
    command.add(1, "-verbose:class");
    assertThat(Child.run(home, command).succeeded().out())
        .contains("TypoCandidate$Correction", "CorrectionSearch$English", "EditablePlaces");
  }

  @Test
  @Tag("slow")
  void forAQueryReadsSettingsAndLoadsNoParserOfArguments(@TempDir Path home) throws Exception {
    List<String> command = new ArrayList<>(Child.java(StartupTraining.class, "256m"));
    command.add(1, "-verbose:class");
    command.add("query");
    assertThat(Child.run(home, command).succeeded().out())
        .contains("SettingsFile", "QueryCommand")
        .doesNotContain("picocli.CommandLine ", "ObjectMapper ");
  }
}
