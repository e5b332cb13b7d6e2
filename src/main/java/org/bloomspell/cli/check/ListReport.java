package org.bloomspell.cli.check;

import java.util.List;
import org.bloomspell.cli.io.Output;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.text.Passage;

/** The bare words, in order and with repeats. */
record ListReport(Output out) implements Report {
  @Override
  public void add(String file, Passage passage, Mistake mistake, List<String> suggestions) {
    out.line(mistake.word());
  }

  @Override
  public boolean isBare() {
    return true;
  }
}
