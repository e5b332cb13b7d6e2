package org.bloomspell.check.typos;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.Verdict;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FindingMaker;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.language.ForeignText;
import org.bloomspell.check.project.Recent;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.Change;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.text.Passage;

/** Adds to the findings the known words that their sentences show to be wrong, if that is asked. */
final class RealWords {
  private static final int SPELLERS = 6;

  private final Projects projects;
  private final Map<FolderSpeller, ForeignText.Scores> languages = Recent.map(SPELLERS);

  RealWords(Projects projects) {
    this.projects = projects;
  }

  List<Misspelling> addTo(List<Misspelling> found, Document document, Passage passage) {
    CheckOptions.Report report = projects.options().report();
    if (!report.realWords() && !document.folder().settings().realWords()) {
      return found;
    }
    DictionarySet dictionaries = document.speller().dictionaries();
    if (!dictionaries.language().getLanguage().equals("en")
        && dictionaries.dictionaries().stream().noneMatch(StoredDictionary::hasContext)) {
      throw new Failure(
          "wrong real words can be found only with a context model, and this dictionary has none;"
              + " add an English dictionary, or build one from text in the language");
    }
    TokenizedPassage page = new TokenizedPassage(document, passage);
    ForeignText foreign =
        new ForeignText(
            document,
            page,
            word ->
                dictionaries.isKnown(
                    dictionaries.rules().upper(page.tokens().keyOf(word, dictionaries.rules()))),
            languages.computeIfAbsent(document.speller(), ForeignText.Scores::of));
    FindingMaker maker = new FindingMaker(document, passage);
    List<Misspelling> wrong = new ArrayList<>();
    BitSet plain = new BitSet();
    for (int token = 0; token < page.tokens().size(); token++) {
      int start = page.tokens().start(token);
      boolean hyphenated = page.at(start - 1) == '-' || page.at(page.tokens().end(token)) == '-';
      plain.set(start, page.isPlainWord(token) && !hyphenated && !foreign.contains(token));
    }
    for (Change each :
        document.speller().corrector().wrongRealWords(passage.characters(), plain::get)) {
      if (each.confidence() >= report.minConfidenceUnder(document.folder().settings())) {
        wrong.add(
            maker.at(
                each.start(),
                each.end(),
                each.from(),
                page.role(page.tokens().startingAt(each.start())),
                new Verdict(Misspelling.Kind.REAL_WORD, each.confidence(), List.of(each.to()))));
      }
    }
    return FindingMaker.merge(found, wrong);
  }
}
