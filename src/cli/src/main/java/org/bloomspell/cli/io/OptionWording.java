package org.bloomspell.cli.io;

import java.util.Optional;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Wording;

/** Shows advice as the option to type, quoted for a shell. */
public enum OptionWording implements Wording {
  INSTANCE;

  @Override
  public Optional<String> of(Advice advice) {
    if (advice.setting() == Advice.Setting.DICTIONARY && advice.value().isEmpty()) {
      return Optional.of("-d (`bloomspell dictionaries` lists them)");
    }
    if (advice.setting() == Advice.Setting.CAPACITY) {
      return Optional.of("`bloomspell build LIST --capacity " + advice.value() + "`");
    }
    String option = "--" + advice.setting();
    String value = advice.value();
    if (value.isEmpty() && advice.setting() != Advice.Setting.POINTER) {
      return Optional.of(option);
    }
    String quoted =
        value.matches("[\\p{L}\\p{N}_./-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    return Optional.of(option + (value.startsWith("-") ? "=" : " ") + quoted);
  }
}
