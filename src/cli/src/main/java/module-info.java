/**
 * The commands, the shell, the language server and the experiments. It is open to the option parser
 * and to Gson.
 */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic")
open module org.bloomspell.cli {
  requires transitive org.bloomspell.all;
  requires org.bloomspell.english;
  requires com.fasterxml.jackson.core;
  requires com.google.gson;
  requires info.picocli;
  requires java.desktop;
  requires java.logging;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;
  requires org.jline.reader;
  requires org.jline.terminal;
  requires org.jsoup;
  requires static org.jspecify;
  requires org.knowm.xchart;
}
