/** The word graph, the model of typing errors, and the search over both. Not part of the API. */
@NullMarked
package org.bloomspell.suggest;

import org.jspecify.annotations.NullMarked;
