/** Finds bundled and installed dictionaries, and keeps their cache. */
@NullMarked
package org.bloomspell.spell.catalog;

import org.jspecify.annotations.NullMarked;
