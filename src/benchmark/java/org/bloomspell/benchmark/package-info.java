/** Times the filters beside their peers. */
@NullMarked
package org.bloomspell.benchmark;

import org.jspecify.annotations.NullMarked;
