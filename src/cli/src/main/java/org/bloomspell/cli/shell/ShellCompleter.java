package org.bloomspell.cli.shell;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.store.BundledSources;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, paths and words. */
record ShellCompleter(Workspace workspace, Streams streams) implements Completer {
  private static final int MAX_WORDS = 40;

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String typed = line.word().substring(0, line.wordCursor());
    String first = line.words().get(0);
    Optional<ShellVerb> verb = first.startsWith(":") ? ShellVerb.named(first) : Optional.empty();
    if (line.wordIndex() == 0 && first.startsWith(":")) {
      Arrays.stream(ShellVerb.values())
          .forEach(each -> candidates.add(new Candidate(each.label())));
    } else if (verb.filter(ShellVerb::takesPath).isPresent()) {
      addPaths(typed, candidates);
      if (verb.get() == ShellVerb.LOAD) {
        BundledSources.NAMES.forEach(name -> candidates.add(new Candidate(name)));
      }
    } else if (!typed.isEmpty()) {
      addWords(line.line().substring(0, line.cursor()), typed, candidates);
    }
  }

  /** Offers words in the order that the words before them make likely. */
  private void addWords(String before, String typed, List<Candidate> candidates) {
    Speller speller = workspace.speller();
    boolean plain =
        !workspace.dictionary().isVerbatim() && typed.codePoints().allMatch(Character::isLetter);
    List<String> words =
        plain
            ? speller.complete(before, MAX_WORDS)
            : DictionarySet.of(speller.dictionaries(), speller.ownWords())
                .complete(typed, MAX_WORDS);
    for (String word : words) {
      String shown = Output.visible(word);
      candidates.add(new Candidate(shown, shown, null, null, null, null, true, candidates.size()));
    }
  }

  private void addPaths(String typed, List<Candidate> candidates) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    File[] files = new File(folder.isEmpty() ? "." : Arguments.path(streams, folder)).listFiles();
    for (File file : files == null ? new File[0] : files) {
      String name = file.getName() + (file.isDirectory() ? "/" : "");
      if (name.equals(Output.visible(name))
          && (!name.startsWith(".") || typed.startsWith(folder + "."))) {
        candidates.add(
            new Candidate(folder + name, name, null, null, null, null, !file.isDirectory()));
      }
    }
  }
}
