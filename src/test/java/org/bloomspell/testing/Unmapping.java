package org.bloomspell.testing;

import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Windows deletes no file that is mapped, and Java unmaps one only when it collects garbage. */
public final class Unmapping implements AfterEachCallback {
  @Override
  public void afterEach(ExtensionContext test) throws InterruptedException {
    if (OS.WINDOWS.isCurrentOs()) {
      System.gc();
      Thread.sleep(100);
    }
  }
}
