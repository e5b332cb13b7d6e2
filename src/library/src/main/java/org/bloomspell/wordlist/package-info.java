/** Reads words from JSON, text, CSV and Hunspell lists. Not part of the API. */
@NullMarked
package org.bloomspell.wordlist;

import org.jspecify.annotations.NullMarked;
