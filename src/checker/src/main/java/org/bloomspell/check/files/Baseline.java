package org.bloomspell.check.files;

import org.jspecify.annotations.Nullable;

/**
 * What a run compares files with, so as to report only on the lines that differ.
 *
 * @param revision a Git commit, whose merge base with HEAD is taken; null for HEAD
 * @param staged whether the text is taken from Git's index, and not from the working files
 */
public record Baseline(@Nullable String revision, boolean staged) {}
