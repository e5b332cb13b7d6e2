/** Cuts a passage into words, and says what kind of text each stands in. */
@NullMarked
package org.bloomspell.check.tokens;

import org.jspecify.annotations.NullMarked;
