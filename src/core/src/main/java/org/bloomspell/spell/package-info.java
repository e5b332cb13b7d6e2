/** Dictionaries and spell checking. Start at {@link org.bloomspell.spell.Speller}. */
@NullMarked
package org.bloomspell.spell;

import org.jspecify.annotations.NullMarked;
