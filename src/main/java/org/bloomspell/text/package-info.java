/** Encodings, word rules and word boundaries. Not part of the API. */
@NullMarked
package org.bloomspell.text;

import org.jspecify.annotations.NullMarked;
