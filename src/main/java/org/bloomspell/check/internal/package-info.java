/** The checking engine, which the commands and the library share. Not part of the API. */
@NullMarked
package org.bloomspell.check.internal;

import org.jspecify.annotations.NullMarked;
