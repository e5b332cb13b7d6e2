package org.bloomspell.maven;

import static java.util.Objects.requireNonNullElse;
import static org.bloomspell.maven.CheckingMojo.visible;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.ListOptions;
import org.jspecify.annotations.Nullable;

/** Builds a filter from a word list, and adds it to the project's resources. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class BuildMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${plugin.version}", readonly = true)
  private String pluginVersion;

  /** The word list: JSON, text, CSV, Excel or a Hunspell dictionary. */
  @Parameter(property = "bloomspell.wordList", required = true)
  private File wordList;

  /** The list's format, if it cannot be detected, such as csv or lines. */
  @Parameter(property = "bloomspell.format")
  private @Nullable String format;

  /** The list's encoding, if it is not UTF-8. */
  @Parameter(property = "bloomspell.encoding")
  private @Nullable String encoding;

  /** Where the words are in JSON, such as /data/terms. A star is every member. */
  @Parameter(property = "bloomspell.pointer")
  private @Nullable String pointer;

  /** Whether a JSON object's keys are the words, whatever its values. */
  @Parameter(property = "bloomspell.keys", defaultValue = "false")
  private boolean keys;

  /** The column or field that holds the words, by its name or its number from 1. */
  @Parameter(property = "bloomspell.column")
  private @Nullable String column;

  /** The same for the words' counts. */
  @Parameter(property = "bloomspell.countColumn")
  private @Nullable String countColumn;

  /** Whether a table's first row is a header, if that cannot be detected. */
  @Parameter(property = "bloomspell.header")
  private @Nullable Boolean header;

  /** The file to read in an archive, or the sheet in a workbook. */
  @Parameter(property = "bloomspell.member")
  private @Nullable String member;

  /** The filter's path among the resources. By default it is the list's name, ending in .bloom. */
  @Parameter(property = "bloomspell.resource")
  private @Nullable String resource;

  /** The target false positive rate. */
  @Parameter(property = "bloomspell.epsilon", defaultValue = "0.001")
  private double epsilon;

  /** The kind of filter: classic, partitioned, blocked, counting, fuse or compact. */
  @Parameter(property = "bloomspell.kind", defaultValue = "classic")
  private String kind;

  /** The words' language, such as fr or tr. */
  @Parameter(property = "bloomspell.locale", defaultValue = "und")
  private String locale;

  /** Whether the keys are exact, such as passwords, and not words of a language. */
  @Parameter(property = "bloomspell.verbatim", defaultValue = "false")
  private boolean verbatim;

  /** Whether each word is known in any case. */
  @Parameter(property = "bloomspell.ignoreCase", defaultValue = "false")
  private boolean ignoreCase;

  /** Whether to add a word graph, to suggest from. Anyone can then list the words. */
  @Parameter(property = "bloomspell.suggestions", defaultValue = "false")
  private boolean suggestions;

  @Override
  public void execute() throws MojoExecutionException {
    String name =
        requireNonNullElse(resource, wordList.getName().replaceFirst("(?<=.)\\..*", "") + ".bloom");
    Path build = Path.of(project.getBuild().getDirectory());
    Path resources = build.resolve("generated-resources/bloomspell").normalize();
    Path filter = resources.resolve(name).normalize();
    if (!filter.startsWith(resources) || !name.endsWith(".bloom")) {
      throw new MojoExecutionException(
          "resource must be a relative path that ends in .bloom, not " + name);
    }
    Path stamp = build.resolve("maven-status/bloomspell").resolve(resources.relativize(filter));
    try {
      String inputs = inputs();
      if (Files.exists(stamp) && Files.readString(stamp).equals(inputs + digest(filter))) {
        getLog().info(name + " is up to date");
      } else {
        DictionaryBuilder builder = builder();
        builder
            .wording(new ParameterWording())
            .addList(wordList.toPath(), listOptions())
            .notices()
            .forEach(notice -> getLog().warn(visible(notice)));
        Files.createDirectories(filter.resolveSibling(""));
        builder.notices(notice -> getLog().info(visible(notice))).write(filter);
        Files.createDirectories(stamp.resolveSibling(""));
        Files.writeString(stamp, inputs + digest(filter));
        getLog().info("Built " + name + " from " + builder.build().keyCount() + " keys");
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new MojoExecutionException(visible(String.valueOf(e.getMessage())), e);
    }
    if (project.getResources().stream()
        .noneMatch(each -> resources.toString().equals(each.getDirectory()))) {
      Resource generated = new Resource();
      generated.setDirectory(resources.toString());
      project.addResource(generated);
    }
  }

  private ListOptions listOptions() throws MojoExecutionException {
    ListOptions options = keys ? ListOptions.defaults().withKeys() : ListOptions.defaults();
    options = format == null ? options : options.withFormat(format);
    options = pointer == null ? options : options.withPointer(pointer);
    options = column == null ? options : options.withColumn(column);
    options = countColumn == null ? options : options.withCountColumn(countColumn);
    options = header == null ? options : options.withHeader(header);
    options = member == null ? options : options.withMember(member);
    try {
      return encoding == null ? options : options.withEncoding(Charset.forName(encoding));
    } catch (IllegalArgumentException e) {
      throw new MojoExecutionException(
          "encoding must be one such as UTF-8 or ISO-8859-2, not " + encoding, e);
    }
  }

  private DictionaryBuilder builder() throws MojoExecutionException {
    FilterKind chosen =
        Arrays.stream(FilterKind.values())
            .filter(each -> each.name().equalsIgnoreCase(kind))
            .findAny()
            .orElseThrow(
                () ->
                    new MojoExecutionException(
                        "kind must be one of "
                            + Arrays.toString(FilterKind.values())
                            + ", not "
                            + kind));
    FilterOptions options = FilterOptions.defaults().withEpsilon(epsilon).withKind(chosen);
    options = ignoreCase ? options.withIgnoreCase() : options;
    Locale language = Locale.forLanguageTag(locale.replace('_', '-'));
    if (verbatim && (suggestions || !language.equals(Locale.ROOT))) {
      throw new MojoExecutionException(
          "verbatim keys have no locale or suggestions; remove one of the settings");
    }
    return DictionaryBuilder.create(
        new DictionaryOptions(
            verbatim ? options : options.withWordRules(language), suggestions, false, 0));
  }

  /** Describes all that the filter depends on. A Hunspell dictionary is two files. */
  private String inputs() throws IOException {
    Path list = wordList.toPath();
    return List.of(
            pluginVersion,
            wordList.getName(),
            epsilon,
            kind,
            locale,
            verbatim,
            ignoreCase,
            suggestions)
        + Arrays.asList(format, encoding, pointer, keys, column, countColumn, header, member)
            .toString()
        + digest(list)
        + digests(list, ".aff", ".dic");
  }

  /** Returns the digests of the files that differ from one only in their endings. */
  private static String digests(Path file, String... endings) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String ending : endings) {
      all.append(
          digest(
              file.resolveSibling(
                  String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "") + ending)));
    }
    return all.toString();
  }

  private static String digest(Path file) throws IOException {
    return "\n"
        + (Files.isRegularFile(file) ? new DigestUtils("SHA-256").digestAsHex(file) : "missing");
  }
}
