/** The envelope shared by filter and word-graph files, and safe writing. Not part of the API. */
@NullMarked
package org.bloomspell.format.internal;

import org.jspecify.annotations.NullMarked;
