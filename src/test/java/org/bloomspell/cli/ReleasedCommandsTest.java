package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts may rely on. A later release adds rows here, and never changes one. */
class ReleasedCommandsTest {
  private static final String LIST = " --format --encoding --pointer --keys --column --member";
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "shell, -d --dictionary",
    "query, -d --dictionary",
    "suggest, -d --dictionary -n --limit",
    "check, -d --dictionary --format --syntax --exclude --encoding -i --interactive",
    "build, -o --output -e --epsilon --kind --capacity --bits --hashes --seed --locale --verbatim"
        + " --suggestions --from-text --min-count --vocabulary"
        + LIST,
    "add, --force",
    "remove, --help",
    "merge, -o --output",
    "info, --json",
    "compare, --words --json" + LIST,
    "experiment, -o --output --seed --words",
    "check, --since --all-files --show-skipped --hook",
    "typos, -d --dictionary --format --syntax --exclude --since --all-files --show-skipped --hook"
        + " --encoding -i --interactive --min-confidence --fix --diff",
    "lsp, -d --dictionary",
    "dictionaries, --json",
    "build, --force --header",
    "add, --header" + LIST,
    "remove, --header" + LIST,
    "merge, --force",
    "experiment, --force"
  })
  void flagsStay(String command, String flags) {
    assertThat(
            Commands.parser(List.of(command))
                .getSubcommands()
                .get(command)
                .getCommandSpec()
                .optionsMap())
        .containsKeys((flags + " -h --help --debug").split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "0, --version",
    "0, -V",
    "0, -vv",
    "0, -l",
    "0, -a",
    "0, query apple",
    "1, query wrod",
    "0, suggest apple",
    "1, suggest wrod",
    "0, shell",
    "0, info en_GB",
    "1, check --syntax plain --format text",
    "1, check --syntax markdown --format list",
    "1, check --syntax html --format json",
    "1, check --syntax xml --format github",
    "1, check --syntax latex --format sarif",
    "1, check --syntax rst",
    "1, check --syntax code -d software",
    "2, check no/such/file",
    "2, query -d none a",
    "2, build",
    "2, none"
  })
  void exitStatusesStay(int status, String command) {
    assertThat(new Cli(home).input("a wrod\n").run((Object[]) command.split(" ")).status())
        .isEqualTo(status);
  }

  /** Each field is followed by the first letter of its JSON type. */
  @ParameterizedTest
  @CsvSource({
    "check --format json, file:S line:N column:N word:S suggestions:A",
    "info en_US --json, kind:S words:N wordsEstimated:B capacity:N bits:N hashes:N seed:S"
        + " targetEpsilon:N expectedEpsilon:N fill:N estimatedWords:N fileBytes:N verbatim:B"
        + " locale:S suggestions:B formatVersion:N",
    "compare software --json, words:N targetEpsilon:N bloomBytes:N fingerprintTableBytes:N"
        + " bitStringArrayBytes:N probes:N structures/0/name:S structures/0/bytes:N"
        + " structures/0/measuredBytes:N structures/0/measuredEpsilon:N structures/0/note:S",
    "check --format sarif, version:S runs/0/results/0/message/text:S runs/0/results/0/ruleId:S"
        + " runs/0/results/0/properties/word:S runs/0/results/0/properties/suggestions:A"
  })
  void jsonFieldsStay(String command, String fields) {
    JsonNode json = new Cli(home).input("wrod").run((Object[]) command.split(" ")).json();
    for (String field : fields.split(" ")) {
      assertThat(json.at("/" + field.split(":")[0]).getNodeType().name())
          .as(field)
          .startsWith(field.split(":")[1]);
    }
  }
}
