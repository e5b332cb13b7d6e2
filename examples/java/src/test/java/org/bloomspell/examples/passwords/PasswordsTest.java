package org.bloomspell.examples.passwords;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PasswordsTest {
  @Test
  void rejectsEveryListedPassword() throws IOException {
    List<String> listed = Files.readAllLines(Path.of("blocklist.txt"));
    assertEquals(List.of(), listed.stream().filter(new Passwords()::allows).toList());
  }

  @Test
  void matchesExactly() throws IOException {
    assertTrue(new Passwords().allows("QWERTY"));
    assertTrue(new Passwords().allows("correct horse"));
  }
}
