/** A shop's search box, with Bloomspell in front of Lucene. */
@NullMarked
package org.bloomspell.examples.search;

import org.jspecify.annotations.NullMarked;
