/** Merging saved dictionaries, and removing words from them. */
package org.bloomspell.edit;
