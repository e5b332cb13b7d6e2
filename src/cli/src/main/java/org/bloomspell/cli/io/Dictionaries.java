package org.bloomspell.cli.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.check.Checker;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.failure.Failure;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.catalog.Catalog;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.StoredDictionary;

/** Opens the dictionaries that a command names, and shows a first use's progress. */
public final class Dictionaries {
  private Dictionaries() {}

  public static Catalog catalog(Streams streams) {
    return new Catalog(streams.user(), streams::tell, progress(streams));
  }

  private static ObjDoubleConsumer<String> progress(Streams streams) {
    Progress progress = new Progress(streams.err());
    return (name, share) -> {
      if (share < 1) {
        progress.show("building " + name + ", this once", share);
      } else {
        progress.close();
      }
    };
  }

  /** Starts a checker with some dictionaries, of which one may come from standard input. */
  public static CheckerBuilder checker(List<String> names, Streams streams) {
    CheckerBuilder builder =
        Checker.builder()
            .wording(OptionWording.INSTANCE)
            .userEnvironment(streams.environment())
            .notices(streams::tell)
            .progress(progress(streams));
    for (String name : names) {
      if (name.equals(Streams.STDIN)) {
        builder.dictionaries(Speller.of(readStandardInput(streams)));
      } else {
        builder.dictionaries(name);
      }
    }
    return builder;
  }

  private static StoredDictionary readStandardInput(Streams streams) {
    String label = Streams.label(Streams.STDIN);
    // Standard input may be a private file that the shell has opened.
    return Failure.about(label, () -> DictionaryReader.read(streams.in(), label))
        .withSources(List.of(Path.of("/dev/stdin")));
  }

  public static StoredDictionary open(String name, Streams streams) {
    return name.equals(Streams.STDIN)
        ? catalog(streams).warned(Streams.label(name), readStandardInput(streams))
        : catalog(streams).open(name, Path.of(""));
  }

  /**
   * Returns whether a file is a word list. A name that -d would accept is not, nor a spoiled .bloom
   * file.
   */
  public static boolean isList(String name) throws IOException {
    Path path = Path.of(name);
    return Files.isRegularFile(path)
        && !name.endsWith(".bloom")
        && !BundledSources.NAMES.contains(name)
        && !(name.endsWith(".dic") && HunspellSource.at(path) != null)
        && !Header.hasMagic(LoadedFile.head(path));
  }

  /** Returns the named dictionaries alone, or else all that check would use in this folder. */
  public static Speller speller(List<String> names, Streams streams) {
    return names.stream()
        .map(name -> Speller.of(open(name, streams)))
        .reduce(Speller::and)
        .orElseGet(
            () ->
                Failure.calling(
                    () ->
                        checker(names, streams).withoutSuggestions().build().speller(Path.of(""))));
  }

  /** Says how to use a filter that was given where a word or a document belongs. */
  public static void hintAtFilters(List<String> operands, Streams streams) {
    for (String operand : operands) {
      if (operand.endsWith(".bloom") && new File(operand).isFile()) {
        streams.tell(operand + " is a filter; to use it as the dictionary, write -d " + operand);
      }
    }
  }

  /** Refuses a bundled name where a file to change is meant. */
  public static Path changeable(String name) {
    if (BundledSources.NAMES.contains(name)) {
      throw new Failure(
          name
              + " is bundled and cannot change; put your own words in "
              + WordFiles.PROJECT_FILE
              + ", or name a file");
    }
    if (name.equals(Streams.STDIN)) {
      throw new Failure("a filter is saved to a file, not a stream; name one");
    }
    return Path.of(name);
  }
}
