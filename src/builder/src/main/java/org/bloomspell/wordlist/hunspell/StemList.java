package org.bloomspell.wordlist.hunspell;

import java.util.List;
import org.bloomspell.lexicon.Affix;
import org.bloomspell.lexicon.Stem;

/**
 * A Hunspell dictionary that has not been expanded.
 *
 * @param rules its directives, a line each, with flags as decimal numbers
 */
public record StemList(
    List<String> rules, List<Affix> prefixes, List<Affix> suffixes, List<Stem> stems) {}
