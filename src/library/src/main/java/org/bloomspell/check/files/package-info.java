/** Decides which files are read: walking, Git's listing, and the skip rules. */
@NullMarked
package org.bloomspell.check.files;

import org.jspecify.annotations.NullMarked;
