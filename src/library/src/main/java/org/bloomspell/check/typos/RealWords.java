package org.bloomspell.check.typos;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FindingMaker;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.document.Found;
import org.bloomspell.check.document.RevisedInspector;
import org.bloomspell.check.language.ForeignText;
import org.bloomspell.check.project.Recent;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.Passage;

/** Adds to the findings the known words that their sentences show to be wrong, if that is asked. */
final class RealWords implements RevisedInspector.Revision {
  private static final int SPELLERS = 6;

  private record Language(Optional<Confusions> confusions, ForeignText.Scores scores) {}

  private final Projects projects;
  private final Map<FolderSpeller, Language> languages = Recent.map(SPELLERS);

  RealWords(Projects projects) {
    this.projects = projects;
  }

  @Override
  public List<Found> revise(Document document, Passage passage, List<Found> found) {
    CheckOptions.Report report = projects.options().report();
    if (!report.realWords() && !document.folder().settings().realWords()) {
      return found;
    }
    Language language = languageOf(document.speller());
    if (language.confusions().isEmpty()) {
      throw new Failure(
          "wrong real words can be found only with a context model, and this dictionary has none;"
              + " add an English dictionary, or build one from text in the language");
    }
    TokenizedPassage page = new TokenizedPassage(document, passage);
    DictionarySet dictionaries = document.speller().dictionaries();
    ForeignText foreign =
        new ForeignText(
            document,
            page,
            word ->
                dictionaries.isKnown(
                    dictionaries.rules().upper(page.tokens().keyOf(word, dictionaries.rules()))),
            language.scores());
    FindingMaker maker = new FindingMaker(document, passage);
    List<Found> wrong = new ArrayList<>();
    for (RealWordSearch.Suspect each :
        new RealWordSearch(page, dictionaries.rules(), language.confusions().get()).suspects()) {
      int start = page.tokens().start(each.token());
      String written = new String(page.tokens().text(), start, each.end() - start);
      if (!foreign.contains(each.token())
          && !dictionaries.isOwnWord(written)
          && each.confidence() >= report.minConfidenceUnder(document.folder().settings())) {
        List<String> meant =
            List.of(SpellingChange.styled(each.meant(), written, dictionaries.rules()));
        wrong.add(
            maker.at(
                start,
                each.end(),
                written,
                page.role(each.token()),
                new Found.Verdict(Misspelling.Kind.REAL_WORD, each.confidence(), meant)));
      }
    }
    return Found.merge(found, wrong);
  }

  private synchronized Language languageOf(FolderSpeller speller) {
    return languages.computeIfAbsent(
        speller,
        none ->
            new Language(Confusions.of(speller.dictionaries()), ForeignText.Scores.of(speller)));
  }
}
