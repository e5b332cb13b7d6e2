/** Builds, edits and saves a dictionary's files. */
@NullMarked
package org.bloomspell.spell.store;

import org.jspecify.annotations.NullMarked;
