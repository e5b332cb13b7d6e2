/** The ispell interface, which editors speak. */
@NullMarked
package org.bloomspell.cli.ispell;

import org.jspecify.annotations.NullMarked;
