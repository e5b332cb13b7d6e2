package org.bloomspell.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hooks as pre-commit runs them, from a repository whose launcher starts these classes. */
class HookTest {
  @ParameterizedTest
  @ValueSource(strings = {"bloomspell", "bloomspell-typos"})
  void hookChecksWhatPeopleWrote(String hook, @TempDir Path home) throws Exception {
    Cli cli = new Cli(home);
    cli.file("tool/.pre-commit-hooks.yaml", Files.readString(Path.of(".pre-commit-hooks.yaml")));
    cli.program("tool/bloomspell");
    cli.file(
        "p/.pre-commit-config.yaml",
        "repos:\n- repo: "
            + home.resolve("tool")
            + "\n  rev: v1\n  hooks:\n  - id: "
            + hook
            + "\n");
    cli.file("p/-dash.md", "We recieve the letters.\n");
    cli.file("p/yarn.lock", "We beleive the letters.\n");
    Outcome outcome =
        Child.run(
            home,
            Child.inShell(
                """
                cd tool && git init -q && git add . && git -c user.name=a -c user.email=a@b commit -qm a
                git tag v1 && cd ../p && git init -q && git add . && "$@" run --all-files
                """,
                List.of(Outside.program("pre-commit"))));
    assertThat(outcome.status()).isOne();
    assertThat(outcome.out()).contains("-dash.md:1:4: recieve -> receive", " in 1 file; 2 skipped");
  }
}
