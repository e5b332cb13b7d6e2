/** Saves and loads filters. Start at {@link org.bloomspell.format.FilterFile}. */
@NullMarked
package org.bloomspell.format;

import org.jspecify.annotations.NullMarked;
