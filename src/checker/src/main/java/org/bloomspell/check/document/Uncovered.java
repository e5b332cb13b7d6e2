package org.bloomspell.check.document;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.Message;

/** The scripts and languages that checks have met, and no chosen dictionary covers. Thread-safe. */
public final class Uncovered {
  final Set<Character.UnicodeScript> scripts = new ConcurrentSkipListSet<>();
  final Set<String> languages = new ConcurrentSkipListSet<>();

  /** Adds one notice for each of the two that has any, and forgets them. */
  public void drainTo(Consumer<Message> notices) {
    if (!scripts.isEmpty()) {
      notices.accept(
          Message.of(
              "no chosen dictionary has the script of some words, so they were not checked: "
                  + scripts.toString().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "")));
      scripts.clear();
    }
    if (!languages.isEmpty()) {
      notices.accept(
          Message.of(
              "some text looks like "
                  + String.join(" and ", languages)
                  + "; choose a dictionary for it",
              Message.offer("", " with ", Setting.DICTIONARY.on())));
      languages.clear();
    }
  }
}
