/** The checking of documents and projects. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The module above this one is not on its path.
module org.bloomspell.all {
  requires transitive org.bloomspell;
  requires transitive org.bloomspell.builder;
  requires org.bloomspell.english;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.dataformat.toml;
  requires java.xml;
  requires org.apache.commons.io;
  requires org.commonmark;
  requires org.jsoup;
  requires static org.jspecify;
  requires org.snakeyaml.engine;

  exports org.bloomspell.check;
  exports org.bloomspell.check.document to
      org.bloomspell.cli;
  exports org.bloomspell.check.files to
      org.bloomspell.cli;
  exports org.bloomspell.check.project to
      org.bloomspell.cli;
  exports org.bloomspell.check.run to
      org.bloomspell.cli;
  exports org.bloomspell.check.setup to
      org.bloomspell.cli;
  exports org.bloomspell.markup to
      org.bloomspell.cli;
  exports org.bloomspell.settings to
      org.bloomspell.cli;

  // The core reads their resources.
  opens org.bloomspell.check.document to
      org.bloomspell;
  opens org.bloomspell.check.typos to
      org.bloomspell;

  provides org.bloomspell.wordlist.ToolWords with
      org.bloomspell.settings.OtherCheckersWords;
}
