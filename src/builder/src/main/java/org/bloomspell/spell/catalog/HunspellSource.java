package org.bloomspell.spell.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Hunspell dictionary on this machine: a .dic file that has its .aff file beside it. */
public record HunspellSource(Path dic) {
  private static final Pattern LANGUAGE_LINE = Pattern.compile("(?m)^LANG[ \t]+(\\S+)");
  private static final Pattern TAG =
      Pattern.compile("([a-z]{2,3})(?:[-_]([A-Z][a-z]{3}))?(?:[-_]([A-Z]{2}))?(?:[-_.].*)?");

  /** Debian's packages that are not named hunspell-LANGUAGE. */
  private static final Map<String, String> PACKAGES =
      Map.of("de", "de-de", "pt", "pt-pt", "en", "en-us", "nb", "no", "nn", "no");

  private static final Set<String> PACKAGED_BY_COUNTRY = Set.of("de", "en", "pt");

  /** Returns the dictionary at a path that may leave out the .dic, or null if there is none. */
  public static @Nullable HunspellSource at(Path path) {
    HunspellSource found =
        new HunspellSource(path.toString().endsWith(".dic") ? path : Path.of(path + ".dic"));
    return Files.isRegularFile(found.dic()) && Files.isRegularFile(found.aff()) ? found : null;
  }

  /** Returns those in the default folders by name. An earlier folder hides a later one's. */
  public static SortedMap<String, HunspellSource> all(UserFolders user) {
    SortedMap<String, HunspellSource> all = new TreeMap<>();
    for (Path folder : user.hunspell()) {
      for (String file : requireNonNullElse(folder.toFile().list(), new String[0])) {
        HunspellSource found = file.endsWith(".dic") ? at(folder.resolve(file)) : null;
        if (found != null) {
          all.putIfAbsent(found.name(), found);
        }
      }
    }
    return all;
  }

  /** Finds de_DE by that name, as de-DE, or as de. */
  public static @Nullable HunspellSource named(String name, UserFolders user) {
    if (name.chars().anyMatch(c -> c == '/' || c == '\\' || c == ':')) {
      return null;
    }
    String plain = standardSpelling(name);
    for (String each :
        List.of(
            name, name.replace('-', '_'), plain, plain + "_" + plain.toUpperCase(Locale.ROOT))) {
      for (Path folder : user.hunspell()) {
        HunspellSource found = at(folder.resolve(each));
        if (found != null) {
          return found;
        }
      }
    }
    return all(user).values().stream()
        .filter(found -> found.name().startsWith(plain + "_"))
        .findFirst()
        .orElse(null);
  }

  /** Returns de_DE for de-DE or de_de. */
  static String standardSpelling(String name) {
    String[] parts = name.split("[-_]", -1);
    return parts.length == 2 && parts[1].length() == 2
        ? parts[0].toLowerCase(Locale.ROOT) + "_" + parts[1].toUpperCase(Locale.ROOT)
        : name.replace('-', '_');
  }

  /** Returns Debian's package for a name, if it is a language's. */
  static Optional<String> packageFor(String name) {
    Locale locale = parse(name);
    String language = locale.getLanguage();
    String ending =
        PACKAGED_BY_COUNTRY.contains(language) && !locale.getCountry().isEmpty()
            ? language + "-" + locale.getCountry().toLowerCase(Locale.ROOT)
            : PACKAGES.getOrDefault(language, language);
    return language.isEmpty() ? Optional.empty() : Optional.of("hunspell-" + ending);
  }

  public String name() {
    String file = String.valueOf(dic.getFileName());
    return file.substring(0, file.length() - ".dic".length());
  }

  public Path aff() {
    return dic.resolveSibling(name() + ".aff");
  }

  /** Returns the language that its name gives, or else its LANG line, or else the root. */
  public Locale language() throws IOException {
    Locale named = parse(name());
    if (!named.equals(Locale.ROOT)) {
      return named;
    }
    try (InputStream in = Files.newInputStream(aff())) {
      Matcher line = LANGUAGE_LINE.matcher(new String(in.readNBytes(1 << 16), ISO_8859_1));
      return line.find() ? parse(line.group(1)) : Locale.ROOT;
    }
  }

  /** Three letters alone are more often a file's name than a language's. */
  private static Locale parse(String name) {
    Matcher tag = TAG.matcher(name);
    if (!tag.matches()
        || (tag.group(3) == null && !List.of(Locale.getISOLanguages()).contains(tag.group(1)))) {
      return Locale.ROOT;
    }
    return new Locale.Builder()
        .setLanguage(tag.group(1))
        .setScript(tag.group(2))
        .setRegion(tag.group(3))
        .build();
  }
}
