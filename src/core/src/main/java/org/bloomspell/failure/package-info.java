/** What goes wrong, as messages for people, and how it leaves the exported API. */
@NullMarked
package org.bloomspell.failure;

import org.jspecify.annotations.NullMarked;
