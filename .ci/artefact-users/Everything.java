package org.bloomspell.examples.spices;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.Speller;

/** Calls what the small artefact lacks. It is added to a copy of the Java example. */
public final class Everything {
  private Everything() {}

  /** Prints a suggestion from the bundled English, or else the number of words in each list. */
  public static void main(String[] lists) throws IOException {
    if (lists.length == 0) {
      System.out.print(Speller.bundled("en_US").suggest("recieve").get(0));
    }
    for (String list : lists) {
      DictionaryBuilder builder =
          DictionaryBuilder.create(DictionaryOptions.words(Locale.ROOT, FilterOptions.defaults()));
      builder.addList(Path.of(list));
      System.out.print(" " + builder.build().keyCount());
    }
  }
}
