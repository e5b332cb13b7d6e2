/** Advice as a value, which a client words for its own users. */
@NullMarked
package org.bloomspell.advice;

import org.jspecify.annotations.NullMarked;
