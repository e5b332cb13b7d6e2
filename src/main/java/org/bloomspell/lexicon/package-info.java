/** What passes from the readers of lists to the builders of dictionaries. */
@NullMarked
package org.bloomspell.lexicon;

import org.jspecify.annotations.NullMarked;
