/**
 * Bloom filters, their files, and a speller for your own dictionary. It has the full library's
 * name, so that either can stand behind a module that requires it.
 */
module org.bloomspell {
  requires com.dynatrace.hash4j;
  requires static org.jspecify;

  exports org.bloomspell.advice;
  exports org.bloomspell.filter;
  exports org.bloomspell.format;
  exports org.bloomspell.spell;
}
