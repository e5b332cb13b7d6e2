/** What the readers of word lists and the builder of dictionaries exchange. */
@NullMarked
package org.bloomspell.lexicon;

import org.jspecify.annotations.NullMarked;
