/** The language server, which only translates between the protocol and the engine. */
@NullMarked
package org.bloomspell.cli.lsp;

import org.jspecify.annotations.NullMarked;
