/** Word files, patterns of paths, and the settings of other checkers. */
@NullMarked
package org.bloomspell.settings;

import org.jspecify.annotations.NullMarked;
