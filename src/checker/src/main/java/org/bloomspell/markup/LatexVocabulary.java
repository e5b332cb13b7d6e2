package org.bloomspell.markup;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What common LaTeX commands and environments do with their content. */
final class LatexVocabulary {
  private static final Set<String> ONE_ARGUMENT =
      names(
          "label ref eqref pageref autoref nameref vref cref Cref cpageref index url nolinkurl path"
              + " href hyperlink hypertarget usepackage RequirePackage LoadClass ProvidesPackage"
              + " ProvidesClass ProvidesFile NeedsTeXFormat usetikzlibrary usetheme usecolortheme"
              + " input include includeonly includegraphics graphicspath lstinputlisting"
              + " bibliography bibliographystyle addbibresource bibitem pagestyle thispagestyle"
              + " pagenumbering color textcolor colorbox pagecolor rowcolor cellcolor hspace vspace"
              + " parbox raisebox scalebox rotatebox texttt code cs cn fn cmd pkg cls env opt file"
              + " meta marg oarg gls Gls glspl acrshort acrlong ac si unit ensuremath newcounter"
              + " stepcounter refstepcounter newlength value arabic roman alph newtheorem"
              + " theoremstyle hypersetup geometry lstset tikzset captionsetup selectlanguage"
              + " foreignlanguage setmainfont setsansfont setmonofont fontfamily fontencoding"
              + " hyphenation cline cmidrule email newglossaryentry longnewglossaryentry"
              + " DeclareAcronym newtoggle toggletrue togglefalse iftoggle pgfplotsset sisetup"
              + " setlist subfile");
  private static final Set<String> TWO_ARGUMENTS =
      names(
          "newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator"
              + " setlength addtolength setcounter addtocounter numberwithin multicolumn multirow"
              + " resizebox rule fontsize SI qty addcontentsline PassOptionsToPackage mintinline"
              + " newacronym newabbreviation acrodef crefrange Crefrange");
  private static final Set<String> THREE_ARGUMENTS =
      names("newenvironment renewenvironment definecolor NewDocumentCommand RenewDocumentCommand");
  private static final Set<String> OPAQUE =
      names(
          "math displaymath equation eqnarray align alignat flalign gather multline split verbatim"
              + " Verbatim BVerbatim alltt lstlisting minted comment tikzpicture picture"
              + " filecontents macrocode");
  private static final Set<String> WITH_LAYOUT =
      names(
          "tabular tabularx tabulary longtable array minipage multicols subfigure wrapfigure"
              + " thebibliography macro");
  private static final Map<String, String> LETTERS =
      Map.ofEntries(
          Map.entry("ss", "ß"),
          Map.entry("ae", "æ"),
          Map.entry("AE", "Æ"),
          Map.entry("oe", "œ"),
          Map.entry("OE", "Œ"),
          Map.entry("aa", "å"),
          Map.entry("AA", "Å"),
          Map.entry("o", "ø"),
          Map.entry("O", "Ø"),
          Map.entry("l", "ł"),
          Map.entry("L", "Ł"),
          Map.entry("i", "ı"));
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdck";
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327\u0328";

  private LatexVocabulary() {}

  private static Set<String> names(String list) {
    return Set.of(list.split(" ", -1));
  }

  /** Returns how many of a command's first arguments are not prose. */
  static int hiddenArguments(String command) {
    String lower = command.toLowerCase(Locale.ROOT);
    // Packages add many commands that take a key, and name them after these.
    boolean keyed =
        lower.contains("cite")
            || lower.endsWith("ref")
            || lower.startsWith("gls")
            || lower.startsWith("acr")
            || lower.matches("ac[slf]?p?");
    if (ONE_ARGUMENT.contains(command) || (keyed && !command.equals("hyperref"))) {
      return 1;
    }
    return TWO_ARGUMENTS.contains(command) ? 2 : THREE_ARGUMENTS.contains(command) ? 3 : 0;
  }

  /** Returns whether the arguments of documentclass name a class in which |text| is verbatim. */
  static boolean quotesWithBars(String arguments) {
    return Stream.of("ltxdoc", "ltxguide", "l3doc", "amsdtx", "amsldoc")
        .anyMatch(name -> arguments.endsWith("{" + name + "}"));
  }

  static boolean isOpaque(String environment) {
    return OPAQUE.contains(environment.replace("*", ""));
  }

  static boolean takesLayout(String environment) {
    return WITH_LAYOUT.contains(environment.replace("*", ""));
  }

  static @Nullable String letter(String command) {
    return LETTERS.get(command);
  }

  /** Returns the combining mark that a command puts on the next letter, or 0. */
  static char accent(String command) {
    int index = command.length() == 1 ? ACCENT_COMMANDS.indexOf(command) : -1;
    return index < 0 ? 0 : ACCENTS.charAt(index);
  }
}
