/** Encodings, word rules, word boundaries and markup. Not part of the API. */
@NullMarked
package org.bloomspell.text;

import org.jspecify.annotations.NullMarked;
