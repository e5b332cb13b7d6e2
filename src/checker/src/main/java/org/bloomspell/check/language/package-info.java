/**
 * Decides which paragraphs, comments and messages are in another language, from their common short
 * words and their share of unknown words. If those are not clear, it goes by lang marks, the rest
 * of the file, and paths such as README.fr.md. The lists of short words are model-written.
 */
package org.bloomspell.check.language;
