/** Descriptions of a filter that the commands and the shell both print. */
@NullMarked
package org.bloomspell.cli.view;

import org.jspecify.annotations.NullMarked;
