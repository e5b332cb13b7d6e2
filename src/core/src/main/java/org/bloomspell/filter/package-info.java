/**
 * Filters: compact sets of strings that never miss a stored key and accept a small, chosen share of
 * others. Start at {@link org.bloomspell.filter.BloomFilter}.
 */
@NullMarked
package org.bloomspell.filter;

import org.jspecify.annotations.NullMarked;
