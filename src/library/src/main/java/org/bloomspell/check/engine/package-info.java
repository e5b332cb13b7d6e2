/** Turns a document into its findings, and runs over many in parallel and in order. */
@NullMarked
package org.bloomspell.check.engine;

import org.jspecify.annotations.NullMarked;
