/** Walks projects, checks their files, and reports or fixes what it finds. */
@NullMarked
package org.bloomspell.cli.check;

import org.jspecify.annotations.NullMarked;
