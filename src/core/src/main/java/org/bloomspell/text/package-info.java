/** What a word is: its key, its boundaries, and its place in a text. */
@NullMarked
package org.bloomspell.text;

import org.jspecify.annotations.NullMarked;
