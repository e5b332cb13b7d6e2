package org.bloomspell.check.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Recent;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.failure.Failure;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.text.Passages;
import org.jspecify.annotations.Nullable;

/** Finds what else in a project may depend on a file's text, or on its bytes. Thread-safe. */
public final class Dependents {
  /**
   * Outside a project, only this many files are read, since the folder may be a whole home folder.
   */
  private static final int MOST_FILES_NEARBY = 5000;

  private static final int PROJECTS = 6;
  private static final int PARSED_FILES = 32;

  /** In a large project, an editor waits this many times as long as a scan took before the next. */
  private static final int REST_PER_WORK = 10;

  private static final long QUICK_NANOS = 200_000_000;

  /** Another file that has a word, and whether a run would edit it at all. */
  private record Parsed(EditablePlaces places, boolean editable) {}

  private final Projects projects;
  private final List<Source> named;
  private final Map<Path, ProjectIndex> indexes = Recent.map(PROJECTS);
  private final Set<Path> current = new HashSet<>();

  private final Map<Path, Parsed> parsed = Recent.map(PARSED_FILES);

  private long restUntil = System.nanoTime();

  /** Takes the paths of a run over files, or none for single texts. */
  public Dependents(Projects projects, List<Source> named) {
    this.projects = projects;
    this.named = named;
  }

  boolean isRunByHook() {
    return !named.isEmpty()
        && projects.options().selection().skipsNamed()
        && projects.options().syntax() == null;
  }

  /** A run reads a project once, but between single texts its files may change. */
  synchronized void expectChanges() {
    if (named.isEmpty() && System.nanoTime() - restUntil >= 0) {
      current.clear();
      parsed.clear();
    }
  }

  private synchronized ProjectIndex indexFor(Document document) {
    Path file = document.source().absolute();
    Folder folder = document.folder();
    Path root = folder.project();
    Path repository = folder.repository();
    if (repository != null) {
      ProjectIndex whole = indexOf(repository, Integer.MAX_VALUE);
      if (whole.reaches(file)) {
        return whole;
      }
      // A folder that Git ignores is no part of the repository, and has dependents of its own.
      root = repository.equals(root) ? null : root;
    }
    for (Source each : named) {
      root = root == null && folder.path().startsWith(each.absolute()) ? each.absolute() : root;
    }
    // A program that checks a loose file, such as an upload, has not asked for its neighbours.
    boolean forUser = projects.options().userWords() != null;
    int mostFiles = root != null ? Integer.MAX_VALUE : forUser ? MOST_FILES_NEARBY : 0;
    Path here = Path.of("").toAbsolutePath();
    boolean inHere = file.startsWith(here) && here.getParent() != null && !here.equals(repository);
    return indexOf(root != null ? root : inHere ? here : folder.path(), mostFiles);
  }

  private ProjectIndex indexOf(Path root, int mostFiles) {
    ProjectIndex index = indexes.get(root);
    if (index == null || !current.contains(root)) {
      long start = System.nanoTime();
      index = new ProjectIndex(root, mostFiles, projects, index);
      long took = System.nanoTime() - start;
      restUntil = start + (took < QUICK_NANOS ? 0 : REST_PER_WORK * took);
      indexes.put(root, index);
      current.add(root);
    }
    return index;
  }

  /** Nothing can depend yet on a text that has never been saved. */
  private static boolean isOnDisk(Document document) {
    return !document.source().isStandardInput() && Files.isRegularFile(document.source().path());
  }

  /** Returns a place in another file where a word stands and will not be edited. */
  Optional<String> otherUse(Document document, Use use) {
    if (!isOnDisk(document)) {
      return Optional.empty();
    }
    ProjectIndex index = indexFor(document);
    for (Path other : index.withWord(use.word())) {
      Cancelled.ifInterrupted();
      String name = index.nameOf(other);
      if (!use.real() && new WordUses(name).firstLine(use, (start, sameWording) -> true) > 0) {
        return Optional.of("the path " + name);
      }
      int line = other.equals(document.source().absolute()) ? 0 : lineOfDependent(other, use);
      if (line > 0) {
        return Optional.of(name + ":" + line);
      }
    }
    return Optional.empty();
  }

  private int lineOfDependent(Path file, Use use) {
    try {
      Parsed other = parse(file);
      synchronized (other) {
        return other.places().lineOfDependent(use, false, other.editable());
      }
    } catch (Failure | IllegalArgumentException | StackOverflowError unparsed) {
      return new WordUses(WordFiles.textOrEmpty(file)).firstLine(use, (start, sameWording) -> true);
    }
  }

  private Parsed parse(Path file) {
    Parsed known = parsed.get(file);
    if (known == null) {
      String text = WordFiles.textOrEmpty(file);
      Document document = projects.document(new Source(file, file.toString(), false), text);
      known =
          new Parsed(
              new EditablePlaces(document, Passages.of(text)),
              !projects.skips(document, text) && onBytesOf(document) == null);
      parsed.put(file, known);
    }
    return known;
  }

  /** Returns why a file's bytes must stay as they are, or null. */
  @Nullable String onBytesOf(Document document) {
    if (!isOnDisk(document)) {
      return null;
    }
    Path file = document.source().absolute();
    ProjectIndex index = indexFor(document);
    try {
      byte[] content = Files.readAllBytes(file);
      if (document.source().differsFrom(content)) {
        return "the working file is not the same as the staged one";
      }
      String record = recordOf(file, content, index);
      if (record != null) {
        return "the file's checksum is recorded at " + record;
      }
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      int links = unix ? (Integer) Files.getAttribute(file, "unix:nlink") : 1;
      return links > 1 && links > index.linksTo(file)
          ? "the file has a hard link outside the project"
          : null;
    } catch (IOException e) {
      return "the file cannot be read again";
    }
  }

  private static @Nullable String recordOf(Path file, byte[] content, ProjectIndex index) {
    List<String> digests = Digests.of(content);
    for (Path other : index.withDigest(digests)) {
      String text = Digests.fold(WordFiles.textOrEmpty(other));
      for (String digest : digests) {
        if (text.contains(digest)) {
          return index.nameOf(other) + ":" + WordUses.lineOf(text, text.indexOf(digest));
        }
      }
    }
    return index.listingOf(file);
  }
}
