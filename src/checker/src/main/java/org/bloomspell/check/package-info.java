/** Checks documents and projects, as the {@code check} command does. */
@NullMarked
package org.bloomspell.check;

import org.jspecify.annotations.NullMarked;
