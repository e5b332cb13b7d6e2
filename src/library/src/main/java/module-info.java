/**
 * The module {@code org.bloomspell} with every library that its API can call. Require this one, and
 * those libraries are resolved too.
 */
module org.bloomspell.all {
  requires transitive org.bloomspell;
  requires com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.dataformat.toml;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.commonmark;
  requires org.jsoup;
  requires org.snakeyaml.engine;
  requires org.tukaani.xz;
}
