/** The parts behind the speller, which the command line shares. Not part of the API. */
@NullMarked
package org.bloomspell.spell.internal;

import org.jspecify.annotations.NullMarked;
