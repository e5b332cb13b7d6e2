package org.bloomspell.check.counts;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.document.Inspector;
import org.bloomspell.check.files.FileWalker;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.run.ParallelRun;
import org.bloomspell.check.setup.OpenedDocument;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.failure.Failure;
import org.jspecify.annotations.Nullable;

/** Chooses the files of a project whose words are counted, and counts them. */
public final class ProjectCounter {
  /** In a larger project, only this many bytes of files are counted. */
  private static final long SAMPLE = 16 << 20;

  private static final long LARGEST_FILE = 2 << 20;

  /** Below this size, counting the project again is faster than reading a cache. */
  private static final long SMALLEST_CACHED = 256 << 10;

  private record Sized(Source source, long size, long sampleOrder) implements Comparable<Sized> {
    @Override
    public int compareTo(Sized other) {
      return Long.compare(sampleOrder, other.sampleOrder);
    }
  }

  private final Projects projects;
  private final BooleanSupplier cancelled;
  private final List<Source> sample = new ArrayList<>();
  private long bytes;

  /** Lists the files that people wrote under some paths. A check reports any that fail. */
  public ProjectCounter(List<Source> roots, Projects projects, BooleanSupplier cancelled) {
    this.projects = projects;
    this.cancelled = cancelled;
    if (projects.options().userWords() != null) {
      CountCache.dropOrphans(projects.options().user().wordCounts());
    }
    List<Sized> all = new ArrayList<>();
    for (Source root : roots) {
      int rootLength = root.absolute().toString().length();
      projects.walk(
          List.of(root),
          new FileWalker.Visitor() {
            @Override
            public void file(Source file) {
              long size = file.isStandardInput() ? 0 : file.path().toFile().length();
              if (size > 0 && size <= LARGEST_FILE && !OpenedDocument.isOffice(file)) {
                all.add(
                    new Sized(
                        file,
                        size,
                        Tokens.hash(
                            file.absolute().toString().substring(rootLength).replace('\\', '/'))));
              }
            }

            @Override
            public void failed(Failure failure) {}
          });
    }
    Collections.sort(all);
    while (sample.size() < all.size() && bytes < SAMPLE) {
      bytes += all.get(sample.size()).size();
      sample.add(all.get(sample.size()).source());
    }
  }

  /** Reads every file. */
  public ProjectWordCounts count() {
    ProjectWordCounts counts = new ProjectWordCounts(bytes);
    read(sample, counts, null);
    return counts;
  }

  /**
   * Gives the same counts, and reads only the files that have changed since a cache was saved.
   * Afterwards the cache has nothing of text that is gone.
   *
   * @param worthCaching false if the run reads every file anyway, so that only a cache that exists
   *     is kept up
   */
  public ProjectWordCounts countWithCache(Path project, boolean worthCaching) {
    File file = CountCache.fileOf(project, projects).toFile();
    if (bytes < SMALLEST_CACHED) {
      file.delete();
    }
    if (bytes < SMALLEST_CACHED || !(worthCaching || file.exists())) {
      return count();
    }
    // Secrets are kept in files such as .env, and a short one could be guessed from its hash.
    List<Source> unstored = new ArrayList<>();
    List<Source> stored = new ArrayList<>();
    for (Source each : sample) {
      (each.fileName().startsWith(".") ? unstored : stored).add(each);
    }
    CountCache cache = new CountCache(project, bytes, stored, projects);
    ProjectWordCounts counts = new ProjectWordCounts(bytes);
    Map<Source, byte[]> files = new ConcurrentHashMap<>();
    List<Source> changed = cache.load(counts, files);
    if (changed == null) {
      counts = new ProjectWordCounts(bytes);
      files.clear();
    }
    if (changed != null && files.isEmpty()) {
      unstored.addAll(changed);
    } else {
      file.delete();
      CheckSummary summary = read(changed == null ? stored : changed, counts, files);
      if (!summary.wasCancelled()) {
        cache.save(counts, files);
      }
    }
    read(unstored, counts, null);
    return counts;
  }

  private CheckSummary read(
      List<Source> files, ProjectWordCounts counts, @Nullable Map<Source, byte[]> stored) {
    Inspector counter =
        (document, passage) -> {
          Tokens tokens = new Tokens(passage.characters());
          FileCounts file = FileCounts.of(tokens);
          counts.add(file, 1);
          if (stored != null) {
            stored.put(document.source(), file.toBytes(tokens));
          }
          return List.of();
        };
    return ParallelRun.overFiles(files, projects, counter, cancelled);
  }
}
