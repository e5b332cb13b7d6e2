package org.bloomspell.cli.io;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.check.internal.WordFiles;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.internal.Bundled;
import org.bloomspell.spell.internal.DictionarySet;
import org.bloomspell.spell.internal.FilterDictionary;
import org.bloomspell.text.Failure;

/** Finds a dictionary by a bundled name or a path. */
public final class Dictionaries {
  private Dictionaries() {}

  public static FilterDictionary open(String name, Streams streams) {
    if (Bundled.NAMES.contains(name)) {
      return Bundled.load(name);
    }
    try {
      return name.equals(Streams.STDIN)
          ? FilterDictionary.of(FilterFile.read(streams.in()))
          : FilterDictionary.load(Path.of(name));
    } catch (NoSuchFileException e) {
      throw new Failure(
          name
              + ": no such file; name a filter file, or one of "
              + String.join(", ", Bundled.NAMES));
    } catch (IOException e) {
      throw new Failure(Streams.label(name), e);
    }
  }

  /** Opens several as one, or the default if none is named. */
  public static DictionarySet openAll(List<String> names, Streams streams) {
    DictionarySet all =
        DictionarySet.of(open(names.isEmpty() ? Bundled.DEFAULT : names.get(0), streams));
    for (int i = 1; i < names.size(); i++) {
      all = all.with(DictionarySet.of(open(names.get(i), streams)));
    }
    return all;
  }

  /** Refuses a bundled name where a file to change is meant. */
  public static Path changeable(String name) {
    if (Bundled.NAMES.contains(name)) {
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
