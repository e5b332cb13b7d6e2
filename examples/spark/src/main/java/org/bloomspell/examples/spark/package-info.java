/** Builds and uses filters on Apache Spark. */
@NullMarked
package org.bloomspell.examples.spark;

import org.jspecify.annotations.NullMarked;
