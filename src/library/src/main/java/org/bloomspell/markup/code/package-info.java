/** Lexers that find the comments and strings of source code. Start at {@code CodeRegions}. */
@NullMarked
package org.bloomspell.markup.code;

import org.jspecify.annotations.NullMarked;
