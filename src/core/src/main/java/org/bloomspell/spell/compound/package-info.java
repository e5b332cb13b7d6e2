/**
 * Decides about the words of a Hunspell dictionary that are not stored whole.
 *
 * <p>A language is stored in one of two ways. With <em>forms</em>, every form that the rules make
 * is in a filter, which gives the fastest lookups. A second filter says which forms may start,
 * continue or end a compound, are forbidden, or may follow an elided article. With <em>stems</em>,
 * affixes are taken off at each lookup. The cache holds forms if there are under 1.2 million, and
 * they take at most twice the space of the source. A build writes forms unless there are over 40
 * million, or 2 million from one stem.
 *
 * <p>The second filter has one false positive in 100 million lookups, so that a search can afford
 * thousands of guesses. Splitting a word takes at most 2,000 lookups, which adds at most 0.00002 to
 * ε. A false positive can also forbid a right compound, about as rarely, but never a word that is
 * stored whole.
 *
 * <p>With stems, a word may take 65,536 lookups and 4 million tests of a rule, and past either it
 * is unknown. Each lookup has a rate of at most ε / 65,536, so the word's is at most ε. A rule file
 * is refused if a sample of plain forms reaches those limits.
 */
package org.bloomspell.spell.compound;
