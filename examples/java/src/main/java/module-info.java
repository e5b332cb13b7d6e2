/** The example works on the module path as it does on the class path. */
module org.bloomspell.examples.spices {
  requires org.bloomspell;
}
