/** Answers for a Hunspell dictionary from its stems and affix rules, without expanding it. */
@NullMarked
package org.bloomspell.spell.stems;

import org.jspecify.annotations.NullMarked;
