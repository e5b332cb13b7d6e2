package org.bloomspell.check.typos;

import java.util.List;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.store.BundledSources;

/** Loads on a second core what English suggestions need, while the first reads the documents. */
public final class Preloader extends Thread {
  private final boolean typos;

  private Preloader(boolean typos) {
    this.typos = typos;
    setDaemon(true);
    // Whatever fails here fails again where it is needed, and is reported there.
    setUncaughtExceptionHandler(new Silence());
  }

  /** A lambda would cost the main thread more than this saves. */
  private static final class Silence implements UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable cause) {}
  }

  /** Starts to load, and with the typo model too if that is wanted. */
  public static void start(boolean typos) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new Preloader(typos).start();
    }
  }

  @Override
  public void run() {
    new Corrector(DictionarySet.of(BundledDictionaries.load(BundledSources.DEFAULT)))
        .suggest("teh", 1); // bloomspell:ignore
    Vocabulary.used("the");
    if (typos) {
      Model.chances(List.of(), List.of());
    }
  }
}
