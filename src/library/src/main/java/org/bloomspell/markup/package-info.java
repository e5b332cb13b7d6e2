/** One class for each syntax, which separates prose from markup. Not part of the API. */
@NullMarked
package org.bloomspell.markup;

import org.jspecify.annotations.NullMarked;
