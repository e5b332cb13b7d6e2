/** Turns the bytes of a file into text, and back. */
@NullMarked
package org.bloomspell.encoding;

import org.jspecify.annotations.NullMarked;
