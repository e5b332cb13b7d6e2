package org.bloomspell;

import static org.assertj.core.api.Assertions.assertThat;

import com.dynatrace.hash4j.hashing.Hashing;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bloomspell.cli.Main;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.FilterFile;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
  private static final String NEEDS_LIBRARY = "(?s).*(hecker|bundled|addList).*";
  @TempDir Path folder;

  /** Returns the core and hash4j, and nothing else. */
  static String libraryPath() throws URISyntaxException {
    return Path.of(Filter.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        + File.pathSeparator
        + Path.of(Hashing.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Runs each Java block of the docs, with every "expression; // value" line as an assertion. */
  @ParameterizedTest
  @ValueSource(
      strings = {"README.md", "docs/embedding.md", "docs/filters.md", "docs/correcting.md"})
  void snippetsRunWithOnlyTheCoreUnlessTheyNeedTheLibrary(String page) throws Exception {
    List<String> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of(page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).anyMatch(block -> block.matches("(?s).*; +// .*"));

    for (boolean checks : List.of(false, true)) {
      run(blocks.stream().filter(block -> block.matches(NEEDS_LIBRARY) == checks).toList());
    }
  }

  private void run(List<String> blocks) throws Exception {
    if (blocks.isEmpty()) {
      return;
    }
    String body =
        String.join("", blocks).replaceAll("(?m)^(\\S.*); +// (.*)$", "expect($1, \"$2\");");
    String imports =
        Stream.of(
                "java.io",
                "java.nio",
                "java.nio.file",
                "java.util",
                body.matches(NEEDS_LIBRARY) ? "org.bloomspell.check" : "java.lang",
                "org.bloomspell.filter",
                "org.bloomspell.format",
                "org.bloomspell.spell")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("Snippets.java"),
        imports
            + """
            class Snippets {
              static void expect(Object value, String shown) {
                if (!String.valueOf(value).equals(shown)) throw new AssertionError(value + " is not " + shown);
              }
              public static void main(String[] args) throws Exception {
            """
            + body
            + "}}");
    // On the module path, only the exported packages can be reached.
    List<String> path =
        body.matches(NEEDS_LIBRARY)
            ? List.of("-cp", System.getProperty("java.class.path"))
            : List.of("-p", libraryPath(), "--add-modules", "org.bloomspell");
    Outcome outcome =
        Child.run(
            folder,
            Stream.of(
                    List.of(
                        Child.javaProgram(), "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"),
                    path,
                    List.of("Snippets.java"))
                .flatMap(List::stream)
                .toList());
    assertThat(outcome).isEqualTo(new Outcome(0, "", ""));
  }

  /** Answers from a mapped file. */
  static final class Mapper {
    public static void main(String[] args) throws IOException {
      Filter filter = FilterFile.map(Path.of(args[0]));
      System.out.print(filter.mightContain("apple") + " " + filter.mightContain("pear"));
    }
  }

  @Test
  void mappedFileAnswersInAHeapFarSmallerThanItself() throws Exception {
    BloomFilter filter = BloomFilter.create(FilterOptions.defaults().withSize(800_000_000, 7));
    filter.add("apple");
    FilterFile.write(filter, folder.resolve("big.bloom"));
    assertThat(Child.run(folder, Child.java(Mapper.class, "32m", "big.bloom")).out())
        .isEqualTo("true false");
    Child.run(folder, Child.java(Main.class, "32m", "query", "-d", "big.bloom", "apple"))
        .succeeded();
  }
}
