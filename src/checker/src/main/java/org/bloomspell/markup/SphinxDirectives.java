package org.bloomspell.markup;

import java.util.Set;

/** What the directives and roles of Sphinx hold, in reST and in MyST alike. */
final class SphinxDirectives {
  private static final Set<String> OPAQUE =
      names(
          "code code-block code-cell sourcecode doctest testcode testsetup testcleanup testoutput"
              + " math raw index toctree productionlist parsed-literal literalinclude graphviz"
              + " mermaid uml plot ipython autosummary eval-rst bibliography");

  /** Those whose first line is already prose, or a title. */
  private static final Set<String> TITLED =
      names(
          "note warning tip hint important caution attention danger error seealso admonition topic"
              + " rubric sidebar margin contents centered epigraph highlights pull-quote table"
              + " list-table csv-table dropdown card grid-item-card tab tab-item todo replace");

  private static final Set<String> VERSIONED =
      names("versionadded versionchanged versionremoved deprecated");
  private static final Set<String> CONTAINERS =
      names("figure glossary grid grid-item tab-set tabs container only div toggle");
  private static final Set<String> PROSE_OPTIONS = names("caption alt synopsis title");
  private static final Set<String> PROSE_ROLES =
      names("dfn emphasis strong guilabel menuselection title-reference");

  private SphinxDirectives() {}

  private static Set<String> names(String list) {
    return Set.of(list.split(" ", -1));
  }

  static boolean isOpaque(String directive) {
    return OPAQUE.contains(directive);
  }

  static boolean isQuotation(String directive) {
    return directive.equals("epigraph") || directive.equals("pull-quote");
  }

  static boolean beginsWithProse(String directive) {
    return TITLED.contains(directive) || VERSIONED.contains(directive);
  }

  /** MyST shares its fences with code chunks such as {r}, so there only known names are prose. */
  static boolean holdsProse(String directive) {
    return beginsWithProse(directive) || CONTAINERS.contains(directive);
  }

  static boolean isProseOption(String option) {
    return PROSE_OPTIONS.contains(option);
  }

  /** Hides a role's content, except the title in {@code title <target>}, or all of it if prose. */
  static void hideRole(Mask mask, String role, int start, int end) {
    int target = end;
    while (mask.at(end - 1) == '>' && target > start && mask.at(target) != '<') {
      target--;
    }
    // The titles of roles that name code, such as :meth:`close <File.close>`, are code too.
    boolean titled =
        target > start
            && target < end
            && (role.endsWith("ref") || role.matches("doc|term|download|pep|rfc|external.*|"));
    mask.hide(PROSE_ROLES.contains(role) ? end : titled ? target : start, end);
  }
}
