package org.bloomspell.lexicon;

/** A line of a .dic file: a word, and its flags, a character each. */
public record Stem(String word, String flags) {}
