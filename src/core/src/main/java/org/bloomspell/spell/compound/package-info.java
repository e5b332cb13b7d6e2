/** Checks compounds and elisions. */
@NullMarked
package org.bloomspell.spell.compound;

import org.jspecify.annotations.NullMarked;
