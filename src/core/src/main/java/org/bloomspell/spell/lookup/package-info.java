/** Loaded dictionaries: whether a word is known, and what was meant. */
@NullMarked
package org.bloomspell.spell.lookup;

import org.jspecify.annotations.NullMarked;
