/** Sizing, hashing and the bit layouts behind the filter interfaces. Not part of the API. */
@NullMarked
package org.bloomspell.filter.internal;

import org.jspecify.annotations.NullMarked;
