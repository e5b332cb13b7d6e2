package org.bloomspell.spell;

import java.util.List;

/**
 * How a list was read.
 *
 * @param format the format's name, and the columns of the words and the counts, for people
 * @param encoding the encoding's name
 * @param entries how many words it gave, repeats included
 * @param skipped how many blank entries, comments and headers were left out
 * @param comments how many of those were comments
 * @param capitalForms how many forms in capitals were added beside their words, as IPHONE is for
 *     iPhone
 * @param notices notices for people, such as that it is all in capitals
 */
public record ListReport(
    String format,
    String encoding,
    long entries,
    long skipped,
    long comments,
    long capitalForms,
    List<String> notices) {}
