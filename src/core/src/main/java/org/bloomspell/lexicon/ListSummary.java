package org.bloomspell.lexicon;

import java.util.List;
import org.bloomspell.failure.Message;

/**
 * How a list was read.
 *
 * @param entries the words passed on, repeats included
 * @param skipped the blank entries, comments and headers left out
 * @param comments how many of those were comments
 */
public record ListSummary(
    String format,
    String encoding,
    long entries,
    long skipped,
    long comments,
    List<Message> notices) {}
