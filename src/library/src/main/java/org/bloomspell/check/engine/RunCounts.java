package org.bloomspell.check.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.bloomspell.failure.Failure;

/** The summary of a run, which only that run changes. */
public final class RunCounts {
  /** Each distinct failure, by its message. */
  public final Map<String, Failure> failures = new LinkedHashMap<>();

  public long files;
  public long findings;
  public long skipped;
  public long unchecked;
  public long foreignParagraphs;
  public boolean cancelled;
}
