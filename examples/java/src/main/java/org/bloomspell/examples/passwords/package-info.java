/** Rejects passwords that are on a blocklist. */
@NullMarked
package org.bloomspell.examples.passwords;

import org.jspecify.annotations.NullMarked;
