package org.bloomspell.advice;

import java.util.Optional;

/**
 * Puts the advice in errors and notices in the terms of one client: an option, a parameter, a menu.
 */
@FunctionalInterface
public interface Wording {
  /**
   * Returns what the user would write, such as {@code --column 2}, or nothing if the client has no
   * such setting.
   */
  Optional<String> of(Advice advice);
}
