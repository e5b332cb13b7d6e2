/** The interactive shell. */
@NullMarked
package org.bloomspell.cli.shell;

import org.jspecify.annotations.NullMarked;
