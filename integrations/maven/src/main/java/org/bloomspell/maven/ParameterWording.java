package org.bloomspell.maven;

import java.util.Optional;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Wording;

/** Words advice as the parameter of the build goal to put in a POM. */
final class ParameterWording implements Wording {
  @Override
  public Optional<String> of(Advice advice) {
    return switch (advice.setting()) {
      case FORMAT, ENCODING, POINTER, COLUMN, MEMBER, KIND ->
          element(advice.setting().toString(), advice.value());
      case KEYS, HEADER, VERBATIM, SUGGESTIONS -> element(advice.setting().toString(), "true");
      case NO_HEADER -> element("header", "false");
      case IGNORE_CASE -> element("ignoreCase", "true");
      default -> Optional.empty();
    };
  }

  private static Optional<String> element(String name, String value) {
    String text = value.replace("&", "&amp;").replace("<", "&lt;");
    return Optional.of("<" + name + ">" + (value.isEmpty() ? "" : text + "</" + name + ">"));
  }
}
