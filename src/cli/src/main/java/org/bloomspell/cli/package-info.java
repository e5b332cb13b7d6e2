/** The command line: one class a command. Not part of the API. */
@NullMarked
package org.bloomspell.cli;

import org.jspecify.annotations.NullMarked;
