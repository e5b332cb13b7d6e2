/** Detects the typos among unknown words from names and jargon. docs/typos.md has the method. */
@NullMarked
package org.bloomspell.check.typos;

import org.jspecify.annotations.NullMarked;
