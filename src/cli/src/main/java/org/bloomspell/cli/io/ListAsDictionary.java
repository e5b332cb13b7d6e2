package org.bloomspell.cli.io;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.Plan;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.store.StoredDictionary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that takes a word list where it would take a dictionary. */
public final class ListAsDictionary {
  @Option(
      names = {"-e", "--epsilon"},
      order = 2,
      paramLabel = "RATE",
      converter = OptionConverters.Rate.class,
      description = "For a word list, the false positive rate. Default: 0.001.")
  @Nullable Double epsilon;

  @Option(
      names = "--verbatim",
      order = 3,
      description = "For a word list, take its keys exactly, as build does.")
  boolean verbatim;

  @Option(
      names = "--ignore-case",
      order = 4,
      description = "For a word list, take each word in any case, as build does.")
  boolean ignoreCase;

  @Mixin public ListArguments list = new ListArguments();

  public double epsilon() {
    return requireNonNullElse(epsilon, Plan.DEFAULT.epsilon());
  }

  public FilterOptions options() {
    FilterOptions options = FilterOptions.defaults().withEpsilon(epsilon());
    options = ignoreCase ? options.withIgnoreCase() : options;
    return verbatim ? options : options.withWordRules(Locale.ROOT);
  }

  /** Refuses these options for what is a dictionary already. */
  public void refuseFor(String name) {
    if (epsilon != null || verbatim || ignoreCase) {
      throw new Failure(
          Streams.label(name)
              + " is a dictionary, which has its own --epsilon, --verbatim and --ignore-case; name"
              + " its word list to try others");
    }
  }

  /**
   * Builds a list into a dictionary in memory. Verbatim keys get no word graph, as they may be
   * passwords.
   */
  public StoredDictionary build(String name, Streams streams) {
    DictionaryBuilder builder =
        DictionaryBuilder.create(new DictionaryOptions(options(), !verbatim, false, 0));
    ListFiles.add(name, list.options(), builder, streams);
    return StoredDictionary.of(builder.dictionary());
  }
}
