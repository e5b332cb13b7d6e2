package org.bloomspell.cli.ispell;

import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bloomspell.encoding.DeclaredEncoding;
import org.bloomspell.failure.Failure;
import org.bloomspell.markup.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Ispell's command line, as editors write it.
 *
 * @param mode 'a' for the pipe, 'l' for a list, 'c' to correct files, or 'v' for the version
 * @param personal the file for the user's own words, or null for the default one
 */
public record IspellArguments(
    char mode,
    List<String> dictionaries,
    @Nullable String personal,
    @Nullable Syntax syntax,
    @Nullable Charset encoding,
    List<String> files) {
  private static final Set<String> MODES = Set.of("-a", "-l", "-v", "-vv");
  private static final Map<String, String> ALIASES =
      Map.of(
          "american",
          "en_US",
          "english",
          "en_US",
          "en",
          "en_US",
          "default",
          "en_US",
          "british",
          "en_GB");

  /** Flags that tune ispell's affixes, backups and screen, and mean nothing here. */
  private static final String IGNORED = "mBCPSbxMNVc";

  private static final String WITH_VALUE = "dpTwWLi";

  /** An editor such as nano gives only options and a file, by its full path. */
  public static boolean areMeant(String[] args) {
    if (args.length == 0) {
      return false;
    }
    boolean flagged =
        args[0].startsWith("-") && !args[0].startsWith("--help") && !args[0].equals("-h");
    String last = args[args.length - 1];
    return (flagged && !Collections.disjoint(MODES, Arrays.asList(args)))
        || ((flagged || (args.length == 1 && (last.contains(File.separator) || last.contains("."))))
            && new File(last).isFile());
  }

  public static IspellArguments parse(String[] args) {
    char mode = 'c';
    List<String> files = new ArrayList<>();
    List<String> dictionaries = new ArrayList<>();
    String personal = null;
    Syntax syntax = null;
    Charset encoding = null;
    Deque<String> rest = new ArrayDeque<>(List.of(args));
    while (!rest.isEmpty()) {
      String arg = rest.remove();
      char flag = arg.length() > 1 && arg.charAt(0) == '-' ? arg.charAt(1) : ' ';
      if (MODES.contains(arg)) {
        mode = flag;
      } else if (flag == ' ' && !arg.equals("-")) {
        files.add(arg);
      } else if (arg.startsWith("--encoding=")) {
        encoding = DeclaredEncoding.named(arg.substring(arg.indexOf('=') + 1));
      } else if (WITH_VALUE.indexOf(flag) >= 0) {
        String value = value(arg, rest);
        personal = flag == 'p' ? value : personal;
        dictionaries.addAll(flag == 'd' ? List.of(ALIASES.getOrDefault(value, value)) : List.of());
      } else if (arg.length() == 2 && "tnH".indexOf(flag) >= 0) {
        syntax = flag == 't' ? Syntax.LATEX : flag == 'H' ? Syntax.HTML : Syntax.PLAIN;
      } else if (!(arg.length() == 2 && IGNORED.indexOf(flag) >= 0) && !arg.equals("--debug")) {
        throw new Failure(
            "the ispell interface has no option "
                + arg
                + "; it takes -a or -l, with -d DICTIONARY, -p WORD-LIST and -t");
      }
    }
    if (mode == 'a' && !files.isEmpty()) {
      throw new Failure("-a reads standard input, so it takes no file such as " + files.get(0));
    }
    return new IspellArguments(mode, dictionaries, personal, syntax, encoding, files);
  }

  private static String value(String arg, Deque<String> rest) {
    if (arg.length() > 2) {
      return arg.substring(2);
    }
    if (rest.isEmpty()) {
      throw new Failure(arg + " needs a value after it");
    }
    return rest.remove();
  }
}
