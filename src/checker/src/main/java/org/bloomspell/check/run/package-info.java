/**
 * Runs a check over files.
 *
 * <p>{@code FileWalker} lists the files, and {@code Projects} gives each its settings, syntax and
 * dictionaries. Its {@code Syntax} blanks the markup and leaves each character where it was, so
 * positions need no map. An {@code Inspector} then reports the unknown words or the likely typos,
 * and {@code FixPolicy} alone decides whether a fix is safe. {@code ParallelRun} does this on all
 * cores, and returns the findings in order, in bounded memory.
 */
package org.bloomspell.check.run;
