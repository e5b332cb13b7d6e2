/** A lookup with suggestions, on the small artefact. */
package org.bloomspell.examples.spices;
