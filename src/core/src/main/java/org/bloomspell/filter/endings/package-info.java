/** Learns the endings of a list of words, and covers the list with stems and classes of endings. */
@NullMarked
package org.bloomspell.filter.endings;

import org.jspecify.annotations.NullMarked;
