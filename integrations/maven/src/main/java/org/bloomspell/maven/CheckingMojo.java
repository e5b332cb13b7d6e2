package org.bloomspell.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.bloomspell.check.CheckListener;
import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.Checker;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.check.Misspelling;
import org.jspecify.annotations.Nullable;

/** What the goals that check a module's files have in common. */
abstract class CheckingMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true)
  private MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  private MojoExecution execution;

  /** Skips this goal. */
  @Parameter(property = "bloomspell.skip", defaultValue = "false")
  private boolean skip;

  /** Whether findings fail the build. If not, they are only warnings. */
  @Parameter(property = "bloomspell.failOnFindings", defaultValue = "true")
  private boolean failOnFindings;

  /** Dictionaries to use in place of those in bloomspell.toml, such as en_GB or a file's path. */
  @Parameter(property = "bloomspell.dictionaries")
  private List<String> dictionaries = List.of();

  /** Paths to leave out, written as in a .gitignore beside the module's POM or a parent's. */
  @Parameter(property = "bloomspell.excludes")
  private List<String> excludes = List.of();

  /** A Git commit. Only the lines that differ from it are reported. */
  @Parameter(property = "bloomspell.since")
  private @Nullable String since;

  /** Returns what the summary calls a finding. */
  abstract String noun();

  /** Chooses the findings to report. */
  abstract CheckerBuilder configure(CheckerBuilder builder);

  /** Takes a run's findings, and returns those that are still in the files. */
  List<Misspelling> afterFixes(Checker checker, List<Misspelling> findings) throws IOException {
    return findings;
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    Path folder =
        project.getFile() == null
            ? Path.of(session.getExecutionRootDirectory())
            : project.getBasedir().toPath();
    List<Misspelling> findings = new ArrayList<>();
    CheckSummary summary;
    List<Misspelling> left;
    try {
      Checker checker = checker(folder);
      summary = checker.check(List.of(folder), listener(findings));
      left = afterFixes(checker, findings);
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
    for (Misspelling found : left) {
      // Editors make a link of the compiler's format.
      String line =
          found.path() + ":[" + found.line() + "," + found.column() + "] " + found.message();
      if (failOnFindings) {
        getLog().error(visible(line));
      } else {
        getLog().warn(visible(line));
      }
    }
    if (summary.wasCancelled() || !summary.failures().isEmpty()) {
      throw new MojoExecutionException(
          summary.wasCancelled()
              ? "The check was interrupted"
              : visible(String.join("; ", summary.failures())));
    }
    String result = counted(left.size(), noun()) + " in " + counted(summary.files(), "file");
    if (failOnFindings && !left.isEmpty()) {
      throw new MojoFailureException(
          result + ". Correct the words, or add them to .bloomspell-words.");
    }
    getLog().info(result);
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A file's name may hold control characters, which a terminal would obey. */
  static String visible(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private CheckListener listener(List<Misspelling> findings) {
    return new CheckListener() {
      @Override
      public void found(Misspelling misspelling) {
        findings.add(misspelling);
      }

      @Override
      public void notice(String message) {
        getLog().warn(visible(message));
      }
    };
  }

  private Checker checker(Path folder) throws IOException {
    CheckerBuilder builder =
        configure(Checker.builder())
            .exclude(folder, excludes)
            .exclude(folder, othersFolders(folder));
    // A module inherits its parents' patterns, which start at their own folders.
    for (MavenProject parent = project.getParent();
        parent != null && parent.getBasedir() != null;
        parent = parent.getParent()) {
      builder.exclude(parent.getBasedir().toPath(), excludes);
    }
    for (String name : dictionaries) {
      builder.dictionaries(
          Files.isRegularFile(folder.resolve(name)) ? folder.resolve(name).toString() : name);
    }
    return (since == null ? builder : builder.since(since)).build();
  }

  /** Returns patterns for the build's output, and for the modules that check their own files. */
  private List<String> othersFolders(Path folder) {
    List<Path> others = new ArrayList<>();
    for (MavenProject module : session.getAllProjects()) {
      if (module.getFile() != null) {
        others.add(Path.of(module.getBuild().getDirectory()));
        if (runsThisGoal(module)) {
          others.add(module.getBasedir().toPath());
        }
      }
    }
    List<String> patterns = new ArrayList<>();

    for (Path other : others) {
      if (other.startsWith(folder) && !other.equals(folder)) {
        Path relative = folder.relativize(other);
        patterns.add(
            "/"
                + relative
                    .toString()
                    .replace(File.separatorChar, '/')
                    .replaceAll("[*?\\[\\\\]", "\\\\$0")
                + "/");
      }
    }
    return patterns;
  }

  private boolean runsThisGoal(MavenProject module) {
    Plugin plugin = module.getPlugin(execution.getPlugin().getKey());
    return execution.getSource() == MojoExecution.Source.CLI
        || (plugin != null
            && plugin.getExecutions().stream()
                .anyMatch(each -> each.getGoals().contains(execution.getGoal())));
  }
}
