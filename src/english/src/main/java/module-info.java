/** The bundled English dictionaries and tables, which {@code Speller.bundled} loads. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules above this one are not on its path.
module org.bloomspell.english {
  requires transitive org.bloomspell;
  requires static org.jspecify;

  exports org.bloomspell.english to
      org.bloomspell.all,
      org.bloomspell.cli;

  // The core reads its resources.
  opens org.bloomspell.english to
      org.bloomspell;

  provides org.bloomspell.spell.store.BundledSources with
      org.bloomspell.english.EnglishTables;
  provides org.bloomspell.suggest.EnglishData with
      org.bloomspell.english.EnglishTables;
}
