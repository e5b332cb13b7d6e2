package org.bloomspell.check;

import java.util.List;

/** The exported counts of a run. */
record ReportedSummary(
    long files,
    long findings,
    long skipped,
    long unchecked,
    long foreignParagraphs,
    List<String> failures,
    boolean wasCancelled)
    implements CheckSummary {}
