package org.bloomspell.wordlist;

import java.util.List;
import org.bloomspell.advice.Advice;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;

/** A list whose words could be in several places. {@link ListAdvisor} finds which to recommend. */
final class UnclearListException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final transient List<Advice> candidates;
  private final transient Message otherwise;

  /**
   * Takes settings that might give the words.
   *
   * @param otherwise what to do if none of them does
   */
  UnclearListException(String problem, List<Advice> candidates, Object... otherwise) {
    super(problem);
    this.candidates = candidates;
    this.otherwise = Message.of(otherwise);
  }

  List<Advice> candidates() {
    return candidates;
  }

  Message otherwise() {
    return otherwise;
  }
}
