/** The memory comparison, and the experiments with their charts. Not part of the API. */
@NullMarked
package org.bloomspell.lab;

import org.jspecify.annotations.NullMarked;
