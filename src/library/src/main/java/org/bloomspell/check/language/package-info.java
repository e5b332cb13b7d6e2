/** Finds the parts of a text that are in another language. */
@NullMarked
package org.bloomspell.check.language;

import org.jspecify.annotations.NullMarked;
