package org.bloomspell.maven;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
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

  /** Whether to add the .words file, from which corrections are suggested. */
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
      if (Files.exists(stamp) && Files.readString(stamp).equals(inputs + outputs(filter))) {
        getLog().info(name + " is up to date");
      } else {
        DictionaryBuilder builder = builder();
        builder.addList(wordList.toPath()).forEach(getLog()::warn);
        Files.createDirectories(filter.resolveSibling(""));
        builder.write(filter);
        Files.createDirectories(stamp.resolveSibling(""));
        Files.writeString(stamp, inputs + outputs(filter));
        getLog().info("Built " + name + " from " + builder.build().keyCount() + " keys");
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
    if (project.getResources().stream()
        .noneMatch(each -> resources.toString().equals(each.getDirectory()))) {
      Resource generated = new Resource();
      generated.setDirectory(resources.toString());
      project.addResource(generated);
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
    FilterOptions options = FilterOptions.defaults().withFpp(epsilon).withKind(chosen);
    options = ignoreCase ? options.withIgnoreCase() : options;
    Locale language = Locale.forLanguageTag(locale.replace('_', '-'));
    if (verbatim && (suggestions || !language.equals(Locale.ROOT))) {
      throw new MojoExecutionException(
          "verbatim keys have no locale or suggestions; remove one of the settings");
    }
    if (verbatim) {
      return DictionaryBuilder.createVerbatim(options);
    }
    return suggestions
        ? DictionaryBuilder.createWithSuggestions(language, options)
        : DictionaryBuilder.create(language, options);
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
        + digest(list)
        + digests(list, ".aff", ".dic");
  }

  private static String outputs(Path filter) throws IOException {
    return digests(filter, ".bloom", ".words", ".parts");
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
