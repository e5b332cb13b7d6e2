/**
 * Learns a list's endings for the compact filter, with no rules for any language.
 *
 * <p>It finds the common endings, and the classes of them that stems take, such as nothing, s, ed
 * and ing. It covers the list with stems and classes that make no word outside it. A word that is
 * left over is its own stem. Each stem's class is stored as a code in bumped ribbons (Dillinger,
 * Hübschle-Schneider, Sanders and Walzer, 2022), which waste under 1%. A common class has a short
 * code.
 *
 * <p>A lookup tries each ending that the word has, and asks whether the rest is a stem that takes
 * it. The codes are long enough that the word with the most chances to pass stays within ε. An
 * ending is kept only if it saves enough bits to pay for the time that it adds to lookups. Prefixes
 * are not learned.
 */
package org.bloomspell.filter.endings;
