package org.bloomspell.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A command that asks one or more dictionaries. */
abstract class DictionaryAction extends Action {
  @Option(
      names = {"-d", "--dictionary"},
      paramLabel = "NAME|FILE",
      description =
          "en_US (the default), en_GB, software, an installed language such as de_DE, or a .bloom"
              + " or .dic file. Repeat it to use several dictionaries.")
  List<String> dictionaries = new ArrayList<>();
}
