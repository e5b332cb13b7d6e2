package org.bloomspell.settings;

import java.io.IOException;
import java.util.List;
import org.bloomspell.wordlist.ToolWords;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/** Gives the readers of lists the words of other checkers' settings. */
public final class OtherCheckersWords implements ToolWords {
  /** Is called by the service loader. */
  public OtherCheckersWords() {}

  @Override
  public List<String> accepted(String usualName, String text) throws IOException {
    return usualName.endsWith(".xml")
        ? Jsoup.parse(text, Parser.xmlParser()).select("w").eachText()
        : OtherCheckers.acceptedWords(usualName, text);
  }
}
