package org.bloomspell.lexicon;

import java.util.List;

/**
 * A Hunspell dictionary that has not been expanded.
 *
 * @param rules its directives, a line each, with flags as decimal numbers
 */
public record StemList(
    List<String> rules, List<Affix> prefixes, List<Affix> suffixes, List<Stem> stems) {}
