/** Word lists, Hunspell dictionaries and learning, for the core's {@code DictionaryBuilder}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules above this one are not on its path.
module org.bloomspell.builder {
  requires transitive org.bloomspell;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires static org.jspecify;
  requires org.tukaani.xz;

  exports org.bloomspell.edit;
  exports org.bloomspell.encoding to
      org.bloomspell.all,
      org.bloomspell.cli;
  exports org.bloomspell.spell.catalog to
      org.bloomspell.all,
      org.bloomspell.cli;
  exports org.bloomspell.spell.edit to
      org.bloomspell.cli;
  exports org.bloomspell.wordlist to
      org.bloomspell.all,
      org.bloomspell.cli;

  uses org.bloomspell.wordlist.ToolWords;

  provides org.bloomspell.spell.store.WordSources with
      org.bloomspell.spell.catalog.InstalledSources;
}
