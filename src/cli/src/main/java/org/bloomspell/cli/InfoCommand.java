package org.bloomspell.cli;

import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.spell.store.StoredDictionary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Describes a filter. */
@Command(name = "info", description = "Show a filter's size, fill and false positive rate.")
final class InfoCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "A filter file, or a name as for -d.")
  String file;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  int run(Streams streams) {
    StoredDictionary dictionary = Dictionaries.open(file, streams);
    if (json) {
      streams.out().line(InfoView.json(dictionary));
    } else {
      streams.out().line(Output.visible(Streams.label(file)));
      InfoView.print(dictionary, streams.out());
    }
    return FINE;
  }
}
