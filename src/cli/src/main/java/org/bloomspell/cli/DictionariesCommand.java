package org.bloomspell.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.catalog.Catalog;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.store.BundledSources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the dictionaries that have names. */
@Command(name = "dictionaries", description = "List the bundled and installed dictionaries.")
final class DictionariesCommand extends Action {
  @Option(names = "--json", description = "Print one JSON object per line.")
  boolean json;

  /** A dictionary. One that is ready needs no building at its next use. */
  record Row(String name, String language, String source, @Nullable String path, boolean ready) {}

  @Override
  int run(Streams streams) {
    List<Row> rows = new ArrayList<>();
    for (String name : BundledSources.NAMES) {
      rows.add(
          new Row(
              name,
              BundledDictionaries.load(name).language().toLanguageTag(),
              "bundled",
              null,
              true));
    }
    Catalog catalog = Dictionaries.catalog(streams);
    for (HunspellSource found : HunspellSource.all(streams.user()).values()) {
      if (!BundledSources.NAMES.contains(found.name())) {
        rows.add(
            Failure.about(
                found.dic(),
                () ->
                    new Row(
                        found.name(),
                        found.language().toLanguageTag(),
                        "hunspell",
                        found.dic().toString(),
                        catalog.isBuilt(found))));
      }
    }
    int names = rows.stream().mapToInt(row -> row.name().length()).max().orElse(1);
    int languages = rows.stream().mapToInt(row -> language(row).length()).max().orElse(1);
    for (Row row : rows) {
      streams
          .out()
          .line(
              json
                  ? Json.of(row)
                  : Output.visible(
                      String.format(
                          "%-" + names + "s  %-" + languages + "s  %s",
                          row.name(),
                          language(row),
                          requireNonNullElse(row.path(), row.source()))));
    }
    return FINE;
  }

  private static String language(Row row) {
    return Locale.forLanguageTag(row.language()).getDisplayName(Locale.ENGLISH);
  }
}
