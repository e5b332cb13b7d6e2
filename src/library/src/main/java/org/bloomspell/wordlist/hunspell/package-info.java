/**
 * Expands a Hunspell dictionary into words, and the parts of its compounds. Not part of the API.
 */
@NullMarked
package org.bloomspell.wordlist.hunspell;

import org.jspecify.annotations.NullMarked;
