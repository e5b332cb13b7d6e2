/** A project's settings and word lists, and those that it keeps for other checkers. */
@NullMarked
package org.bloomspell.check.project;

import org.jspecify.annotations.NullMarked;
