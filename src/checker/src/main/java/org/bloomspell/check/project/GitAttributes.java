package org.bloomspell.check.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.settings.IgnoreRules;
import org.bloomspell.settings.Slashes;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.spell.store.Lazy;

/** The attribute files that hold in one folder, read as {@code git check-attr} reads them. */
public final class GitAttributes {
  public static final String FILE = ".gitattributes";
  static final GitAttributes NONE = new GitAttributes(List.of(), false);
  static final String GENERATED = "linguist-generated";
  public static final String VENDORED = "linguist-vendored";

  private static final String MACRO = "[attr]";
  private static final String UNSPECIFIED = "!";
  private static final String LINE = "\\s*+(?:\"((?:[^\"\\\\]|\\\\.){0,1000}+)\"|(\\S++))(.*)";

  /** One line of a file. Each state is written as in the file: a, -a, !a or a=value. */
  private record Rule(String pattern, IgnoreRules matcher, List<String> states) {}

  /** A file's text, which is parsed only if it is asked. */
  private static final class AttributeFile {
    final Path base;
    final String text;
    final boolean topLevel;
    final Map<String, List<String>> macros = new HashMap<>();
    final Lazy<List<Rule>> rules = new Lazy<>(this::parse);

    AttributeFile(Path file, Path base, boolean topLevel) {
      this.base = base;
      this.text = WordFiles.textOrEmpty(file);
      this.topLevel = topLevel;
    }

    private List<Rule> parse() {
      List<Rule> all = new ArrayList<>();
      Pattern line = Pattern.compile(LINE);
      for (String written : text.lines().toList()) {
        Matcher fields = line.matcher(written);
        if (fields.matches() && !written.stripLeading().startsWith("#")) {
          String pattern = fields.group(1) == null ? fields.group(2) : unquote(fields.group(1));
          List<String> states = List.of(fields.group(3).strip().split("\\s+", -1));
          if (pattern.startsWith(MACRO) && topLevel) {
            macros.put(pattern.substring(MACRO.length()), states);
          } else if (!pattern.startsWith("!") && !pattern.startsWith(MACRO)) {
            all.add(new Rule(pattern, IgnoreRules.of(base, List.of(pattern), null), states));
          }
        }
      }
      return all;
    }
  }

  /** The one that wins comes first: the repository's private file, and then the nearest. */
  private final List<AttributeFile> files;

  private final boolean inRepository;
  private final boolean mentionsLinguist;

  private GitAttributes(List<AttributeFile> files, boolean inRepository) {
    this.inRepository = inRepository;
    this.files = files;
    this.mentionsLinguist = files.stream().anyMatch(file -> file.text.contains("linguist-"));
  }

  /** Returns those of a repository's root, before its own {@code .gitattributes}. */
  static GitAttributes ofRepository(Path root) {
    Path git = root.resolve(".git");
    try {
      if (Files.isRegularFile(git)) {
        git = root.resolve(WordFiles.textOrEmpty(git).replaceFirst("^gitdir:", "").strip());
        git = git.resolve(WordFiles.textOrEmpty(git.resolve("commondir")).strip());
      }
    } catch (InvalidPathException damaged) {
      return NONE;
    }
    return new GitAttributes(
        List.of(new AttributeFile(git.resolve("info/attributes"), root, true)), true);
  }

  /** Adds a folder's own file. */
  GitAttributes with(Path folder) {
    List<AttributeFile> all = new ArrayList<>(files);

    boolean topLevel = files.isEmpty() || files.get(0).base.equals(folder);
    all.add(inRepository ? 1 : 0, new AttributeFile(folder.resolve(FILE), folder, topLevel));
    return new GitAttributes(all, inRepository);
  }

  /** Decodes a pattern that is quoted as in C, with its UTF-8 bytes in octal. */
  private static String unquote(String quoted) {
    String bytes = new String(quoted.getBytes(UTF_8), ISO_8859_1);
    try {
      return new String(bytes.translateEscapes().getBytes(ISO_8859_1), UTF_8);
    } catch (IllegalArgumentException unknownEscape) {
      return quoted;
    }
  }

  /** Returns a file's attributes: "true" if set, "false" if unset, or else their values. */
  public Map<String, String> of(Path file) {
    Map<String, String> values = new HashMap<>();
    // Parsing a file finds its macros, which any other may use.
    files.forEach(source -> source.rules.get());
    for (AttributeFile source : files) {
      List<Rule> rules = source.rules.get();
      for (int i = rules.size() - 1; i >= 0; i--) {
        if (rules.get(i).matcher().ignores(file, false)) {
          fill(rules.get(i).states(), values);
        }
      }
    }
    values.values().removeIf(UNSPECIFIED::equals);
    return values;
  }

  /** Works backwards, so the first value that an attribute is given is the one that wins. */
  private void fill(List<String> states, Map<String, String> values) {
    for (int i = states.size() - 1; i >= 0; i--) {
      String state = states.get(i);
      String[] sides = state.split("=", 2);
      boolean signed = state.startsWith("-") || state.startsWith(UNSPECIFIED);
      String name = sides[0].substring(signed ? 1 : 0);
      String value = sides.length > 1 ? sides[1] : "true";
      if (signed) {
        value = state.startsWith("-") ? "false" : UNSPECIFIED;
      }
      if (values.putIfAbsent(name, value) == null && state.equals(name)) {
        files.stream()
            .map(file -> file.macros.get(name))
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(macro -> fill(macro, values));
      }
    }
  }

  /** Returns whether a file is generated, and whether it is vendored, where that is stated. */
  public Map<String, Boolean> linguist(Path file) {
    if (!mentionsLinguist) {
      return Map.of();
    }
    Map<String, String> all = of(file);
    Map<String, Boolean> stated = new TreeMap<>();
    for (String name : List.of(GENERATED, VENDORED)) {
      if (all.containsKey(name)) {
        stated.put(name, !"false".equals(all.get(name)));
      }
    }
    return stated;
  }

  /** Returns whether a rule may say that something inside a folder is not vendored. */
  public boolean mayUnvendorInside(Path folder) {
    for (AttributeFile source : mentionsLinguist ? files : List.<AttributeFile>of()) {
      String inside = Slashes.relative(source.base, folder) + "/";
      for (Rule rule : source.rules.get()) {
        Map<String, String> values = new HashMap<>();
        fill(rule.states(), values);
        String fixedStart = rule.pattern().replaceAll("^/|[*?\\[\\\\].*", "");
        if ("false".equals(values.get(VENDORED))
            && (!rule.pattern().contains("/")
                || inside.startsWith(fixedStart)
                || fixedStart.startsWith(inside))) {
          return true;
        }
      }
    }
    return false;
  }
}
