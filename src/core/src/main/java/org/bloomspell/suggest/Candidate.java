package org.bloomspell.suggest;

/**
 * A possible correction. Costs are in hundredths of a nat, and lower is likelier.
 *
 * @param edits the part of the cost that is the typing error itself
 */
public record Candidate(String word, int cost, int edits) {
  /** Makes a word that needs no edit. */
  public Candidate(String word, int cost) {
    this(word, cost, 0);
  }

  /** Returns −ln of the share of text that a word from a graph has. */
  public double rarity() {
    return (double) (cost - edits) / (Costs.A_RARITY_CLASS * WordGraph.CLASSES_A_NAT);
  }

  public Candidate plus(int more) {
    return new Candidate(word, cost + more, edits);
  }

  public Candidate spelled(String other) {
    return new Candidate(other, cost, edits);
  }
}
