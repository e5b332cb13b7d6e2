package org.bloomspell.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.bloomspell.cli.Main;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SinceTest {
  private static final String COMMIT =
      "git add -A && git -c user.name=a -c user.email=a@b commit -qm a";

  @TempDir Path home;

  private Outcome shell(String script) throws Exception {
    Outside.program("git");
    return Child.run(
        home,
        Child.inShell(
            "mkdir p && cd p && git init -q && " + script, Child.java(Main.class, "256m")));
  }

  @Test
  void onlyChangedLinesAndNewFilesAreReportedOrFixed() throws Exception {
    Outcome outcome =
        shell(
            """
            old='We recieve the first one.'; new='This is the defualt one.'
            mkdir conections; seq 30 | sed "s/.*/Line &./" >'a b.md'; echo "$old" | tee -a 'a b.md' moved.md >conections/same.md
            %s && git mv moved.md renamed.md && git config diff.interHunkContext 99 && git config color.ui always
            printf '%%s\\n' "$new" | tee -a 'a b.md' >conections/new.md; sed '1s/.*/Changed./' 'a b.md' >../edited && mv ../edited 'a b.md'
            "$@" typos --since HEAD; "$@" check --since HEAD --format list . | sort -u; "$@" typos --since HEAD --fix; tail -2 'a b.md'
            """
                .formatted(COMMIT));
    assertThat(outcome.lines())
        .containsExactly(
            "a b.md:32:13: defualt -> default",
            "conections/new.md:1:13: defualt -> default",
            "2 likely typos in 3 files.",
            "defualt",
            "2 typos fixed in 2 files; 0 left to judge.",
            "We recieve the first one.",
            "This is the default one.");
  }

  @Test
  void unknownCommitIsAnError() throws Exception {
    shell("echo a >a.md && " + COMMIT + " && \"$@\" check --since=--output=x .")
        .refused("no commit named --output=x");
  }

  @Test
  void commitMessageHookStopsATypo() throws Exception {
    Outcome outcome =
        shell(
            """
            printf 'Set the defualt value\\n\\n# On branch recieve\\n' >.git/message; "$@" typos --syntax commit .git/message
            """);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("defualt").doesNotContain("recieve");
  }

  @Test
  void branchIsNotBlamedForWhatMainHasMended() throws Exception {
    Outcome outcome =
        shell(
"""
echo 'We recieve the first one.' >a.md && %1$s && git branch -M main && git branch work
echo 'We receive the first one.' >a.md && %1$s && git checkout -q work
echo 'This is the defualt one.' >b.md && %1$s
for range in main main... main..HEAD; do "$@" typos --format list --since $range; done
cd .. && git clone -q --depth 1 --no-single-branch "file://$PWD/p" q && cd q && "$@" typos --since origin/main...
"""
                .formatted(COMMIT));
    assertThat(outcome.lines()).containsExactly("defualt", "defualt", "defualt");
    assertThat(outcome.err()).contains("no merge base", "--unshallow");
  }

  @Test
  void stagedTextIsCheckedAndNotTheWorkingFile() throws Exception {
    Outcome outcome =
        shell(
"""
echo 'We recieve the first one.' >a.md && git add . && "$@" typos --staged --format list; %s
echo 'This is the defualt one.' | tee -a a.md gone.md >fixable.md && git add . && rm gone.md
printf 'Well.\\nWell.\\nEach conection is closed.\\n' | tee a.md >untracked.md
"$@" typos --staged --fix; echo $?; cat fixable.md
"""
                .formatted(COMMIT));
    assertThat(outcome.lines())
        .containsExactly(
            "recieve",
            "a.md:2:13: defualt -> default (not fixed: the working file is not the same as the"
                + " staged one)",
            "gone.md:1:13: defualt -> default (not fixed: the file has changed, or cannot be"
                + " written)",
            "1 typo fixed in 1 file; 2 left to judge.",
            "1",
            "This is the default one.");
  }

  @Test
  void mergeIsJudgedOnlyByWhatDiffersFromEveryParent() throws Exception {
    Outcome outcome =
        shell(
            """
            seq 9 | sed "s/.*/Line &./" >a.md && %1$s && git branch -M main && git branch work
            echo 'We recieve the first one.' | tee -a a.md >theirs.md && %1$s && git checkout -q work
            sed '1s/.*/Each conection is closed./' a.md >../edited && mv ../edited a.md && %1$s
            git -c user.name=a -c user.email=a@b merge -q --no-commit main >/dev/null 2>&1
            sed '5s/.*/This is the defualt one./' a.md >../edited && mv ../edited a.md && git add .
            "$@" typos --staged --format list; echo; "$@" typos --since main --format list
            """
                .formatted(COMMIT));
    assertThat(outcome.lines()).containsExactly("defualt", "", "conection", "defualt");
  }

  @Test
  void hookSeesWhatACommitOfAllFilesAdds() throws Exception {
    new Cli(home).program("bloomspell");
    Outcome outcome =
        shell(
"""
echo Well. >a.md && %s && printf '#!/bin/sh\\nexec ../bloomspell typos --staged\\n' >.git/hooks/pre-commit
chmod +x .git/hooks/pre-commit && echo 'This is the defualt one.' >>a.md
git -c user.name=a -c user.email=a@b commit -qam b
"""
                .formatted(COMMIT));
    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).contains("a.md:2:13: defualt");
  }

  @Test
  void fileWhoseLinesGitCannotCountIsReportedWhole() throws Exception {
    Outcome outcome =
        shell(
"""
printf 'Well.\\rWell.\\r' >a.txt && %s && printf 'This is the defualt one.\\r' >>a.txt
"$@" typos --since HEAD --format list
"""
                .formatted(COMMIT));
    assertThat(outcome.lines()).containsExactly("defualt");
  }

  @Test
  void submoduleIsFixedOnlyFromWithin() throws Exception {
    Outcome outcome =
        shell(
"""
git init -q ../lib && (cd ../lib && echo 'This is the defualt one.' >a.md && %s)
git -c protocol.file.allow=always submodule add -q ../lib lib
"$@" typos --fix; cd lib && "$@" typos --fix
"""
                .formatted(COMMIT));
    assertThat(outcome.out()).contains("(not fixed: the file is in a submodule)", "1 typo fixed");
  }
}
