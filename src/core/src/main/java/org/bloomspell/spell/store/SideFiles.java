package org.bloomspell.spell.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.format.internal.Section;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that stand beside a filter of format version 1: NAME.words, NAME.parts and
 * NAME.context. Each holds one section, and names its filter. Nothing writes them any more.
 */
public final class SideFiles {
  private static final String FILTER_ENDING = ".bloom";

  /** Gives the bytes of a section's file, or null if there is none. */
  public interface Finder {
    @Nullable ByteBuffer read(Section section) throws IOException;
  }

  private SideFiles() {}

  static String nameOf(String filter, Section section) {
    return stemOf(filter)
        + switch (section) {
          case PARTS -> ".parts";
          case WORD_GRAPH -> ".words";
          case CONTEXT -> ".context";
        };
  }

  private static String stemOf(String name) {
    return name.endsWith(FILTER_ENDING) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Returns a file with the sections that it lacks, where a side file of its own has them. */
  public static LoadedFile addTo(LoadedFile file, String name, Finder finder) throws IOException {
    Map<Section, ByteBuffer> sections = new EnumMap<>(Section.class);
    sections.putAll(file.sections());
    for (Section section : Section.values()) {
      ByteBuffer bytes = sections.containsKey(section) ? null : finder.read(section);
      try {
        if (bytes != null && belongsTo(file.filter(), Envelope.headOf(bytes), section)) {
          for (ByteBuffer rest = bytes.duplicate(); rest.hasRemaining(); ) {
            Envelope.next(rest);
          }
          sections.put(section, bytes);
        }
      } catch (FilterFormatException e) {
        throw new FilterFormatException(e.reason(), nameOf(name, section) + ": " + e.getMessage());
      }
    }
    if (StoredFilter.of(file.filter()).notes().hasParts() && !sections.containsKey(Section.PARTS)) {
      throw new BadInputException(
          "some of its words are in "
              + nameOf(name, Section.PARTS)
              + ", which is missing or is another dictionary's; copy that file beside it");
    }
    return new LoadedFile(file.filter(), sections, file.fileBytes());
  }

  private static boolean belongsTo(Filter filter, byte[] head, Section section) throws IOException {
    if (Header.kindOf(head) != section.kind()) {
      return false;
    }
    long named = Header.decode(head).parameter();
    return section == Section.PARTS
        ? named == filter.bitSize()
        : (section == Section.CONTEXT && named == 0)
            || named == Envelope.payloadChecksum(StoredFilter.of(filter).bits());
  }

  /**
   * Returns what reads the files beside a filter, and reports each that it has read.
   *
   * @param whole whether it is an error if one is private. A lookup can do without all but the
   *     parts.
   */
  static Finder beside(Path filter, boolean whole, Consumer<Path> read) {
    return section -> {
      Path path = pathOf(filter, section);
      if (!Files.isRegularFile(path)) {
        return null;
      }
      try {
        if (Header.kindOf(LoadedFile.head(path)) != section.kind()) {
          return null;
        }
        read.accept(path);
        return ByteBuffer.wrap(Files.readAllBytes(path));
      } catch (NoSuchFileException justDeleted) {
        return null;
      } catch (AccessDeniedException e) {
        if (whole || section == Section.PARTS) {
          throw new BadInputException(
              path.getFileName() + " is part of it, and you may not read that file", e);
        }
        return null;
      }
    };
  }

  /** Through a link, the file is beside the real filter, unless the only one is beside the link. */
  private static Path pathOf(Path filter, Section section) throws IOException {
    Path named = filter.resolveSibling(nameOf(String.valueOf(filter.getFileName()), section));
    if (!Files.isSymbolicLink(filter)) {
      return named;
    }
    Path target = AtomicFile.followed(filter);
    Path real = target.resolveSibling(nameOf(String.valueOf(target.getFileName()), section));
    return !Files.exists(real) && Files.exists(named) ? named : real;
  }

  /**
   * Returns the side files that writing a filter to a path makes obsolete: those of the old filter,
   * and any that the new one would take for its own.
   */
  static Map<Section, Path> replacedBy(Filter fresh, Path path) throws IOException {
    Map<Section, Path> found = new EnumMap<>(Section.class);
    if (areShared(path)) {
      return found;
    }
    for (Section section : Section.values()) {
      Path side = pathOf(path, section);
      byte[] head = Files.isReadable(side) ? LoadedFile.head(side) : new byte[0];
      try {
        if (Header.kindOf(head) == section.kind()
            && (belongsTo(fresh, head, section)
                || belongsTo(
                    LoadedFile.open(path, Long.MAX_VALUE, false).filter(), head, section))) {
          found.put(section, side);
        }
      } catch (FilterFormatException | NoSuchFileException damagedOrAlone) {
        found.put(section, side);
      }
    }
    return found;
  }

  /** The filters shop and shop.bloom look for side files under the same names. */
  private static boolean areShared(Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    Path twin =
        path.resolveSibling(name.endsWith(FILTER_ENDING) ? stemOf(name) : name + FILTER_ENDING);
    return Files.isRegularFile(twin)
        && (!Files.isReadable(twin) || Header.versionOf(LoadedFile.head(twin)) == Header.VERSION);
  }
}
