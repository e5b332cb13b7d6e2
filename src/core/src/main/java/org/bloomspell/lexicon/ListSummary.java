package org.bloomspell.lexicon;

import java.util.List;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/**
 * How a list was read.
 *
 * @param entries the words passed on, repeats included
 * @param skipped the blank entries, comments and headers left out
 * @param comments how many of those were comments
 * @param inCapitals whether no entry has a lower-case letter, and most have capitals
 * @param capitalisedWord a common word that is listed only with a capital, or null
 */
public record ListSummary(
    String format,
    String encoding,
    long entries,
    long skipped,
    long comments,
    boolean inCapitals,
    @Nullable String capitalisedWord,
    List<Message> notices) {}
