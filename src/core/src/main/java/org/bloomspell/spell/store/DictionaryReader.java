package org.bloomspell.spell.store;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.internal.FilterNotes;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.FormatErrors;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.format.internal.Section;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.suggest.WordGraphFile;
import org.jspecify.annotations.Nullable;

/** Loads a dictionary from a file, a resource or a stream. Every checksum is verified here. */
public final class DictionaryReader {
  private static final long MAPPED_FROM = 64 << 20;

  private DictionaryReader() {}

  /** Loads a file. One too big for the heap's comfort is mapped instead. */
  public static StoredDictionary load(Path path) throws IOException {
    return load(path, Math.min(MAPPED_FROM, Runtime.getRuntime().maxMemory() / 4));
  }

  /** Loads a file, and maps it if it is larger than {@code mappedFrom} bytes. */
  public static StoredDictionary load(Path path, long mappedFrom) throws IOException {
    return load(path, mappedFrom, false);
  }

  /**
   * Loads a file that will be replaced, and so must be whole. Windows could not replace a mapped
   * one.
   */
  public static StoredDictionary loadToChange(Path path) throws IOException {
    return load(path, Long.MAX_VALUE, true);
  }

  private static StoredDictionary load(Path path, long mappedFrom, boolean whole)
      throws IOException {
    List<Object> before = identity(path);
    LoadedFile file = LoadedFile.open(path, mappedFrom, true);
    if (!file.isVersion1() || !Files.isRegularFile(path)) {
      return decode(file, path.toString()).withSources(List.of(path));
    }
    List<Path> sources = new ArrayList<>(List.of(path));
    LoadedFile joined =
        SideFiles.addTo(
            file, String.valueOf(path.getFileName()), SideFiles.beside(path, whole, sources::add));
    // A writer deletes the side files just after it has replaced the filter.
    return before.equals(identity(path))
        ? decode(joined, path.toString()).withSources(sources)
        : load(path, mappedFrom, whole);
  }

  private static List<Object> identity(Path path) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    return List.of(requireNonNullElse(file.fileKey(), ""), file.size(), file.lastModifiedTime());
  }

  /** Loads a resource, which is found as by {@link Class#getResourceAsStream}. */
  public static StoredDictionary loadResource(Class<?> owner, String name) throws IOException {
    LoadedFile file = LoadedFile.readResource(owner, name, true);
    SideFiles.Finder finder =
        section -> {
          try (InputStream in = owner.getResourceAsStream(SideFiles.nameOf(name, section))) {
            return in == null ? null : ByteBuffer.wrap(in.readAllBytes());
          }
        };
    return decode(file.isVersion1() ? SideFiles.addTo(file, name, finder) : file, name);
  }

  /** Reads a stream as far as the dictionary's end. The name is for messages. */
  public static StoredDictionary read(InputStream in, String name) throws IOException {
    return decode(LoadedFile.read(in, true), name);
  }

  /** Verifies a file's sections. The name is for a fault that only their decoding shows. */
  public static StoredDictionary decode(LoadedFile file, String name) throws IOException {
    Envelope graph = verified(file, Section.WORD_GRAPH);
    Envelope context = verified(file, Section.CONTEXT);
    return new StoredDictionary(
        file.filter(),
        partsOf(file),
        graph == null
            ? null
            : new Lazy<>(() -> Failure.about(name, () -> WordGraphFile.read(graph))),
        context == null
            ? null
            : new Lazy<>(() -> Failure.about(name, () -> ContextModel.read(context))),
        List.of(),
        file.fileBytes());
  }

  /** Returns a section whose checksums are right, or null if the file has no such section. */
  public static @Nullable Envelope verified(LoadedFile file, Section section) throws IOException {
    ByteBuffer bytes = file.sections().get(section);
    if (bytes == null) {
      return null;
    }
    try {
      Envelope view = Envelope.of(bytes);
      if (view.header().kind() != section.kind()) {
        throw FormatErrors.corrupt("it is of another kind");
      }
      return view;
    } catch (FilterFormatException e) {
      throw FormatErrors.within(section.title(), e);
    }
  }

  private static List<Parts> partsOf(LoadedFile file) throws IOException {
    ByteBuffer bytes = file.sections().get(Section.PARTS);
    List<Parts> parts;
    try {
      parts = bytes == null ? List.of() : Parts.read(bytes);
    } catch (FilterFormatException e) {
      throw FormatErrors.within(Section.PARTS.title(), e);
    }
    FilterNotes notes = StoredFilter.of(file.filter()).notes();
    if ((notes.hasParts() && parts.isEmpty()) || (notes.needsParts() && !Parts.haveStems(parts))) {
      throw new BadInputException(
          "some of its words are in a .parts file, so load it from beside its own");
    }
    return parts;
  }
}
