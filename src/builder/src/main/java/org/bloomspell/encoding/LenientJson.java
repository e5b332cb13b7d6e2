package org.bloomspell.encoding;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.json.JsonReadFeature;

/** JSON as people write it by hand, in word lists and in settings. */
public final class LenientJson {
  private LenientJson() {}

  public static JsonFactoryBuilder builder() {
    return new JsonFactoryBuilder()
        .enable(
            JsonReadFeature.ALLOW_JAVA_COMMENTS,
            JsonReadFeature.ALLOW_YAML_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA,
            JsonReadFeature.ALLOW_SINGLE_QUOTES,
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);
  }
}
