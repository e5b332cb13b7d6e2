package org.bloomspell.check;

import java.util.List;

/**
 * The counts of a run over files.
 *
 * @param files how many files were checked
 * @param findings how many findings were reported
 * @param skipped how many files and folders were skipped, such as generated or vendored ones
 * @param unchecked how many files failed, or were named but are not text
 * @param foreignParagraphs how many paragraphs, comments and messages in other languages a search
 *     for typos skipped
 * @param failures the distinct messages of the failures
 * @param wasCancelled whether the run was stopped before its end
 */
public record CheckSummary(
    long files,
    long findings,
    long skipped,
    long unchecked,
    long foreignParagraphs,
    List<String> failures,
    boolean wasCancelled) {}
