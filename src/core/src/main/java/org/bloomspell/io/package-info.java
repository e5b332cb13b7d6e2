/** Data files in the jar, and temporary files. */
@NullMarked
package org.bloomspell.io;

import org.jspecify.annotations.NullMarked;
