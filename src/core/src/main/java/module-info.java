/** Bloom filters, their files, and a speller for your own dictionary. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules above this one are not on its path.
module org.bloomspell {
  requires com.dynatrace.hash4j;
  requires static org.jspecify;

  exports org.bloomspell.advice;
  exports org.bloomspell.filter;
  exports org.bloomspell.format;
  exports org.bloomspell.spell;
  exports org.bloomspell.context to
      org.bloomspell.builder,
      org.bloomspell.cli,
      org.bloomspell.english;
  exports org.bloomspell.failure to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli;
  exports org.bloomspell.filter.endings to
      org.bloomspell.cli;
  exports org.bloomspell.filter.internal to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli;
  exports org.bloomspell.format.internal to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli,
      org.bloomspell.english;
  exports org.bloomspell.io to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli,
      org.bloomspell.english;
  exports org.bloomspell.lexicon to
      org.bloomspell.builder,
      org.bloomspell.cli;
  exports org.bloomspell.spell.compound to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli;
  exports org.bloomspell.spell.correct to
      org.bloomspell.all;
  exports org.bloomspell.spell.lookup to
      org.bloomspell.all,
      org.bloomspell.cli,
      org.bloomspell.english;
  exports org.bloomspell.spell.scan to
      org.bloomspell.all;
  exports org.bloomspell.spell.stems to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli;
  exports org.bloomspell.spell.store to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli,
      org.bloomspell.english;
  exports org.bloomspell.suggest to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli,
      org.bloomspell.english;
  exports org.bloomspell.text to
      org.bloomspell.all,
      org.bloomspell.builder,
      org.bloomspell.cli;

  uses org.bloomspell.spell.store.BundledSources;
  uses org.bloomspell.spell.store.WordSources;
  uses org.bloomspell.suggest.EnglishData;
}
