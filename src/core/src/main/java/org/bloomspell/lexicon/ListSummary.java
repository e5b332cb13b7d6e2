package org.bloomspell.lexicon;

import java.util.List;
import org.bloomspell.failure.Message;

/**
 * How a list was read.
 *
 * @param entries the words passed on, repeats included
 * @param skipped the blank entries, comments and headers left out
 * @param inCapitals whether no entry has a lower-case letter, and most have capitals
 */
public record ListSummary(
    String format,
    String encoding,
    long entries,
    long skipped,
    boolean inCapitals,
    List<Message> notices) {}
