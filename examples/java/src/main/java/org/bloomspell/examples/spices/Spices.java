package org.bloomspell.examples.spices;

import java.io.IOException;
import java.util.List;
import org.bloomspell.spell.Speller;

/** Looks names up in a dictionary that is inside this program's own jar. */
public final class Spices {
  private final Speller speller;

  /** Loads the filter and its suggestions, which the Maven plugin built from spices.csv. */
  public Spices() throws IOException {
    speller = Speller.loadResource(Spices.class, "/spices.bloom");
  }

  /** Says whether a name is known, and if not, what may have been meant. */
  public String lookUp(String name) {
    if (speller.isKnown(name)) {
      return name + ": known";
    }
    List<String> suggestions = speller.suggest(name);
    return name
        + (suggestions.isEmpty() ? ": unknown" : ": did you mean " + suggestions.get(0) + "?");
  }

  /** Looks up each argument. */
  public static void main(String[] args) throws IOException {
    Spices spices = new Spices();
    for (String name : args) {
      System.out.println(spices.lookUp(name));
    }
  }
}
