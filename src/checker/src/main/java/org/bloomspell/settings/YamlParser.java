package org.bloomspell.settings;

import org.bloomspell.failure.BadInputException;
import org.bloomspell.text.Passages;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Parses YAML. Every scalar is a string, so that "no" stays a word. */
final class YamlParser {
  private YamlParser() {}

  static @Nullable Object parse(String text) throws BadInputException {
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setAllowDuplicateKeys(true)
            .setCodePointLimit(Passages.MAX_WHOLE)
            .build();
    try {
      return new Load(settings).loadFromString(text);
    } catch (MarkedYamlEngineException e) {
      String place = e.getProblemMark().map(at -> "line " + (at.getLine() + 1) + ": ").orElse("");
      throw new BadInputException(place + "not valid YAML (" + e.getProblem() + "); fix it", e);
    } catch (YamlEngineException | StackOverflowError e) {
      throw new BadInputException("not valid YAML, or nested too deeply; fix it");
    }
  }
}
