package org.bloomspell.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherLanguagesTest {
  @TempDir Path home;

  private List<String> typos(String name, String text) throws IOException {
    return Checker.builder()
        .typosOnly()
        .build()
        .check(text.replace("\\n", "\n"), home.resolve(name))
        .stream()
        .map(Misspelling::word)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.md | Es posible que el servidor no responda. |
          a.md | Voici un exemple pour le serveur.\\n\\nThis is the defualt value. | defualt
          a.fr.md | # Un exemple\\n\\nCette fonction est dans le cache.\\n\\nThis is the defualt value. | defualt
          a.md | - Voici un exemple pour le serveur et les clients.\\n- This is the defualt value of it. | defualt
          a.md | ---\\nlang: es\\n---\\nTodo posible |
          a.html | <p>It said <i lang="fr">un exemple simple</i> and we recieve it.</p> | recieve
          a.py | t = "Voici un exemple pour le serveur et les clients"\\n# recieve data | recieve
          a.py | # Cette fonction est dans le cache pour les clients\\ndef recieve_message(): pass | recieve
          de/a.rs | // recieve data | recieve
          locales/fr.json | {"hint": "Par exemple, choisissez un langage"} |
          """)
  void onlyTextInTheDictionarysLanguageIsSearched(String name, String text, String typo)
      throws IOException {
    assertThat(typos(name, text)).isEqualTo(typo == null ? List.of() : List.of(typo));
  }
}
