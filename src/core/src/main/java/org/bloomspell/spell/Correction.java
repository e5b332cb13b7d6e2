package org.bloomspell.spell;

import java.util.List;

/**
 * A text, and how it was most likely meant.
 *
 * @param text the text as it was given
 * @param corrected the same with the changes made
 * @param changes those changes, in order
 */
public record Correction(String text, String corrected, List<Change> changes) {}
