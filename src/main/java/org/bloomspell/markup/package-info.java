/** One class a syntax: each tells a document's prose from its markup. Not part of the API. */
@NullMarked
package org.bloomspell.markup;

import org.jspecify.annotations.NullMarked;
