package org.bloomspell.suggest;

/** A possible correction. Its cost is in hundredths of a nat, and lower is likelier. */
public record Candidate(String word, int cost) {}
