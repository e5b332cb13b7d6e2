package org.bloomspell.cli.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.edit.DictionaryEdit;
import org.bloomspell.spell.edit.Removal;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;

/** Does {@code :add} and {@code :remove}, and says what came of each word. */
record WordChanges(Workspace workspace, Streams streams) {
  void add(VerbArguments arguments) {
    StoredDictionary before = workspace.dictionary();
    Map<String, Double> entries = new LinkedHashMap<>();
    words(arguments).forEach(entry -> entries.put(entry, 0.0));
    Map<String, Double> uncounted = DictionaryEdit.wordsOf(entries, before);
    Set<String> words = uncounted.keySet();
    WordGraph graph = before.graph();
    Predicate<String> listed =
        word ->
            graph != null
                ? graph.contains(before.rules().spelling(word), before.rules().ignoresCase())
                : before.filter().mightContain(word);
    boolean countsAgain = graph == null && before.filter().kind() == FilterKind.COUNTING;

    workspace.change(
        edit -> edit.add(uncounted, arguments.force),
        (int) words.stream().filter(word -> countsAgain || !listed.test(word)).count());
    workspace.addedWords().addAll(words);
    for (String word : words) {
      streams.say(listed.test(word) ? word + " was already known." : "Added " + word + ".");
    }
    String change =
        before.filter().kind() == FilterKind.COMPACT
            ? ""
            : InfoView.change(before.filter(), workspace.dictionary().filter());
    if (!change.isEmpty()) {
      streams.say("The filter was full" + change + ".");
    }
  }

  void remove(VerbArguments arguments) {
    List<String> words = words(arguments);
    WordRules rules = workspace.dictionary().rules();
    List<String> list =
        arguments.words == null
            ? List.of()
            : ListFiles.keys(
                Arguments.path(streams, arguments.words),
                arguments.asList.list.options(),
                rules,
                streams);
    List<String> confirmed = Stream.concat(list.stream(), workspace.addedWords().stream()).toList();
    workspace.change(edit -> Removal.remove(edit, words, confirmed, arguments.force), words.size());
    workspace.addedWords().removeAll(words);
    for (String word : words) {
      streams.say(
          "Removed "
              + word
              + (Speller.of(workspace.dictionary()).isKnown(word)
                  ? ", but it is still known."
                  : "."));
    }
  }

  private static List<String> words(VerbArguments arguments) {
    if (arguments.operands.isEmpty() || arguments.operands.contains("")) {
      throw new Failure("a word cannot be empty; put it between the quotes");
    }
    return arguments.operands;
  }
}
