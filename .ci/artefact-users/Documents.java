package org.bloomspell.examples.spices;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.check.Checker;

/** Checks a project. It is added to a copy of the Java example. */
public final class Documents {
  private Documents() {}

  /** Prints the safe fix of each typo in a folder, and then the failures. */
  public static void main(String[] args) throws IOException {
    Checker checker = Checker.builder().typosOnly().build();
    System.out.print(
        checker
            .check(
                List.of(Path.of(args[0])),
                typo -> System.out.print(typo.safeFix().orElse("-") + " "))
            .failures());
  }
}
