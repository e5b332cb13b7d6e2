/** Finds the unknown words of a text. */
@NullMarked
package org.bloomspell.spell.scan;

import org.jspecify.annotations.NullMarked;
