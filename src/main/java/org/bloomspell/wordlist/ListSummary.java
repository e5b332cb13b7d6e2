package org.bloomspell.wordlist;

import java.util.List;

/**
 * How a list was read.
 *
 * @param entries the words passed on, repeats included
 * @param skipped the blank entries, comments and headers left out
 */
public record ListSummary(
    String format, String encoding, long entries, long skipped, List<String> notices) {}
