package org.bloomspell.check;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bloomspell.check.engine.Found;

/** The exported view of a finding. */
record ReportedMisspelling(Found found) implements Misspelling {

  static List<Misspelling> all(List<Found> found) {
    return found.stream().<Misspelling>map(ReportedMisspelling::new).toList();
  }

  static Found unwrap(Misspelling misspelling) {
    return ((ReportedMisspelling) misspelling).found;
  }

  @Override
  public Kind kind() {
    return Kind.valueOf(found.kind().name());
  }

  @Override
  public Path path() {
    return found.path();
  }

  @Override
  public String word() {
    return found.word();
  }

  @Override
  public long line() {
    return found.line();
  }

  @Override
  public long column() {
    return found.column();
  }

  @Override
  public long endLine() {
    return found.endLine();
  }

  @Override
  public long endColumn() {
    return found.endColumn();
  }

  @Override
  public int start() {
    return found.start();
  }

  @Override
  public int end() {
    return found.end();
  }

  @Override
  public boolean isInCode() {
    return found.isInCode();
  }

  @Override
  public double confidence() {
    return found.confidence();
  }

  @Override
  public List<String> suggestions() {
    return found.suggestions();
  }

  @Override
  public String file() {
    return found.path().toString();
  }

  @Override
  public String pathInRepository() {
    Path top = found.top();
    Path relative =
        top == null
            ? found.path().normalize()
            : top.relativize(found.path().toAbsolutePath().normalize());
    return relative.toString().replace(File.separatorChar, '/');
  }

  @Override
  public Optional<String> safeFix() {
    return found.verdict().safeIn() == null ? Optional.empty() : Optional.of(suggestions().get(0));
  }

  @Override
  public Optional<String> whyNotFixed() {
    return Optional.ofNullable(found.verdict().whyNotFixed());
  }

  @Override
  public Optional<Misspelling> joined() {
    return found.joined().map(ReportedMisspelling::new);
  }

  @Override
  public Excerpt excerpt() {
    String before = found.context().substring(0, found.contextStart());
    String after = found.context().substring(found.contextStart() + found.length());
    return new Excerpt(
        before.length() > Found.CONTEXT ? "…" + before.substring(1).stripLeading() : before,
        found.context().substring(found.contextStart(), found.contextStart() + found.length()),
        after.length() > Found.CONTEXT ? after.substring(0, Found.CONTEXT) + "…" : after);
  }

  @Override
  public String message() {
    if (kind() == Kind.UNCLOSED_REGION) {
      return word()
          + " is never closed, so the rest was not checked; end the region with bloomspell:on.";
    }
    String problem =
        switch (kind()) {
          case UNKNOWN_WORD -> "Unknown word";

          case REPEATED_WORD -> "Repeated word";
          case TYPO_IN_NAME -> "Likely typo in the path:";
          default -> "Likely typo";
        };
    String advice =
        suggestions().isEmpty() ? "" : " Did you mean: " + String.join(", ", suggestions()) + "?";
    return problem + " \"" + found.word() + "\"." + advice;
  }

  @Override
  public String toString() {
    return file() + ":" + found.line() + ":" + found.column() + ": " + found.word();
  }
}
