package org.bloomspell.cli;

import java.util.Locale;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a filter to build. */
final class FilterArguments {
  @Option(
      names = {"-e", "--epsilon"},
      order = 10,
      paramLabel = "RATE",
      converter = OptionConverters.Rate.class,
      description = "The false positive rate: 0.001 (the default), 1e-3 or 0.1%%.")
  @Nullable Double epsilon;

  @Option(
      names = "--kind",
      order = 11,
      paramLabel = "KIND",
      description = "One of ${COMPLETION-CANDIDATES}. Default: classic.")
  FilterKind kind = FilterKind.CLASSIC;

  @Option(
      names = "--capacity",
      order = 12,
      paramLabel = "N",
      converter = OptionConverters.Count.class,
      description =
          "Size the filter for N words, to add or merge more later. Default: the number of words"
              + " read.")
  @Nullable Long capacity;

  @Option(
      names = "--bits",
      order = 13,
      paramLabel = "M",
      converter = OptionConverters.Count.class,
      description = "The size in bits. Use it with --hashes, instead of --epsilon.")
  @Nullable Long bits;

  @Option(
      names = "--hashes",
      order = 14,
      paramLabel = "K",
      description = "The number of hashes per word. Use it with --bits.")
  @Nullable Integer hashes;

  @Option(
      names = "--seed",
      order = 15,
      paramLabel = "S",
      converter = OptionConverters.Seed.class,
      description = "The hash seed. Default: 0.")
  long seed;

  @Option(
      names = "--locale",
      order = 16,
      paramLabel = "TAG",
      converter = OptionConverters.Language.class,
      description = "The language, for capitals and suggestions, such as tr or fr.")
  @Nullable Locale locale;

  @Option(
      names = "--verbatim",
      order = 17,
      description = "Store keys exactly and case-sensitively, as for passwords and identifiers.")
  boolean verbatim;

  @Option(
      names = "--ignore-case",
      order = 18,
      description = "Know each word in any case. The filter records this for its readers.")
  boolean ignoreCase;

  /** Returns the options, given the language that the lists themselves name. */
  FilterOptions options(Locale ofLists) {
    if ((bits == null) != (hashes == null)) {
      throw new Failure("--bits and --hashes go together; give both, or use --epsilon");
    }
    if (bits != null && epsilon != null) {
      throw new Failure("--bits fixes the size, so --epsilon cannot; give one of them");
    }
    if (verbatim && locale != null) {
      throw new Failure(
          "--verbatim turns the word rules off, so --locale has no meaning; give one of them");
    }
    FilterOptions options = FilterOptions.defaults().withKind(kind).withSeed(seed);
    options = epsilon == null ? options : options.withEpsilon(epsilon);
    options = capacity == null ? options : options.withCapacity(capacity);
    options = bits == null || hashes == null ? options : options.withSize(bits, hashes);
    options = ignoreCase ? options.withIgnoreCase() : options;
    // A fixed size is for merging, which takes equal headers, so there only --locale sets one.
    Locale implied = capacity == null && bits == null ? ofLists : Locale.ROOT;
    return verbatim ? options : options.withWordRules(locale == null ? implied : locale);
  }
}
