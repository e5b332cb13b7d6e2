/** Word lists, bundled and installed dictionaries, and the checking of documents and projects. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The module above this one is not on its path.
module org.bloomspell.all {
  requires transitive org.bloomspell;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.dataformat.toml;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.commonmark;
  requires org.jsoup;
  requires static org.jspecify;
  requires org.snakeyaml.engine;
  requires org.tukaani.xz;

  exports org.bloomspell.check;
  exports org.bloomspell.check.document to
      org.bloomspell.cli;
  exports org.bloomspell.check.run to
      org.bloomspell.cli;
  exports org.bloomspell.check.setup to
      org.bloomspell.cli;
  exports org.bloomspell.check.files to
      org.bloomspell.cli;
  exports org.bloomspell.check.project to
      org.bloomspell.cli;
  exports org.bloomspell.encoding to
      org.bloomspell.cli;
  exports org.bloomspell.english to
      org.bloomspell.cli;
  exports org.bloomspell.markup to
      org.bloomspell.cli;
  exports org.bloomspell.settings to
      org.bloomspell.cli;
  exports org.bloomspell.spell.catalog to
      org.bloomspell.cli;
  exports org.bloomspell.spell.edit to
      org.bloomspell.cli;
  exports org.bloomspell.wordlist to
      org.bloomspell.cli;

  // The core reads their resources.
  opens org.bloomspell.check.document to
      org.bloomspell;
  opens org.bloomspell.check.typos to
      org.bloomspell;
  opens org.bloomspell.english to
      org.bloomspell;

  uses org.bloomspell.wordlist.ToolWords;

  provides org.bloomspell.wordlist.ToolWords with
      org.bloomspell.settings.OtherCheckersWords;
  provides org.bloomspell.spell.store.BundledSources with
      org.bloomspell.english.EnglishTables;
  provides org.bloomspell.spell.store.WordSources with
      org.bloomspell.spell.catalog.InstalledSources;
  provides org.bloomspell.suggest.EnglishData with
      org.bloomspell.english.EnglishTables;
}
