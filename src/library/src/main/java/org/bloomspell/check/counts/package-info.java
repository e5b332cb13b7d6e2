/** Counts a project's words, and keeps the counts between runs. */
@NullMarked
package org.bloomspell.check.counts;

import org.jspecify.annotations.NullMarked;
