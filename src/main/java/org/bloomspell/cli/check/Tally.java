package org.bloomspell.cli.check;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.text.Failure;

/** What a check came to. */
public final class Tally {
  private final List<String> failures = new ArrayList<>();
  private long files;
  private long findings;

  public List<String> failures() {
    return failures;
  }

  public long findings() {
    return findings;
  }

  long files() {
    return files;
  }

  void countFile() {
    files++;
  }

  void countFindings(long more) {
    findings += more;
  }

  void fail(Failure failure, Streams streams) {
    failures.add(String.valueOf(failure.getMessage()));
    streams.tell(String.valueOf(failure.getMessage()));
  }
}
