package org.bloomspell.examples.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SearchBoxTest {
  @Test
  void completesAsksAndSearches() throws IOException {
    SearchBox box =
        new SearchBox(Path.of("queries.csv"), List.of("Wireless Mouse, Black", "Oak Desk Lamp"));
    assertEquals(List.of("wireless headphones", "wireless mouse"), box.dropDown("wireles "));
    assertEquals("ps5 controller", box.dropDown("ps").get(0));
    assertEquals(List.of(), box.dropDown("my door code is "));
    assertEquals(Optional.of("wine glasses"), box.didYouMean("wine glases"));
    assertEquals(Optional.empty(), box.didYouMean("red wine"));
    assertEquals(List.of("Oak Desk Lamp"), box.search("oak desk lmap"));
    assertEquals(List.of(), box.search(""));
  }

  @Test
  void theManualQuotesThisCode() throws IOException {
    String quoted =
        Files.readString(Path.of("../../docs/correcting.md")).split("```Java")[1].split("```")[0];
    String source =
        Files.readString(Path.of("src/main/java/org/bloomspell/examples/search/SearchBox.java"));
    assertTrue(source.replaceAll("\\s", "").contains(quoted.replaceAll("\\s", "")));
  }
}
