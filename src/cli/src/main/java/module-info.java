/**
 * A spell checker whose dictionaries are small Bloom filter files. The library needs only hash4j;
 * the static requirements serve the command line and a {@code Checker}.
 */
@SuppressWarnings("requires-automatic")
module org.bloomspell {
  requires com.dynatrace.hash4j;
  requires static com.fasterxml.jackson.annotation;
  requires static com.fasterxml.jackson.core;
  requires static com.fasterxml.jackson.databind;
  requires static com.fasterxml.jackson.dataformat.toml;
  requires static com.google.gson;
  requires static info.picocli;
  requires static java.desktop;
  requires static java.logging;
  requires static java.xml;
  requires static org.apache.commons.compress;
  requires static org.apache.commons.csv;
  requires static org.apache.commons.io;
  requires static org.commonmark;
  requires static org.eclipse.lsp4j;
  requires static org.eclipse.lsp4j.jsonrpc;
  requires static org.jline.reader;
  requires static org.jline.terminal;
  requires static org.jsoup;
  requires static org.jspecify;
  requires static org.knowm.xchart;
  requires static org.snakeyaml.engine;
  requires static org.tukaani.xz;

  exports org.bloomspell.advice;
  exports org.bloomspell.check;
  exports org.bloomspell.filter;
  exports org.bloomspell.format;
  exports org.bloomspell.spell;

  opens org.bloomspell.check.project to
      com.fasterxml.jackson.databind;
}
