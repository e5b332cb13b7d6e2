/** Decides whether a fix is safe, and edits files. */
@NullMarked
package org.bloomspell.check.edit;

import org.jspecify.annotations.NullMarked;
