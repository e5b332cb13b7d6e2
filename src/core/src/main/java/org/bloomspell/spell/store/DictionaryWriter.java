package org.bloomspell.spell.store;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.format.FilterFile;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.Contents;
import org.bloomspell.format.internal.FilterHeader;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.format.internal.Section;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.suggest.WordGraphFile;

/**
 * Saves a dictionary as one file: of format version 1 if it is only a filter, and otherwise of
 * version 2.
 */
public final class DictionaryWriter {
  private final StoredDictionary dictionary;
  private final Map<Section, byte[]> sections = new EnumMap<>(Section.class);

  private DictionaryWriter(StoredDictionary dictionary) throws IOException {
    this.dictionary = dictionary;
    for (Section section : Section.values()) {
      if (dictionary.has(section)) {
        sections.put(section, encode(section));
      }
    }
  }

  private byte[] encode(Section section) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    switch (section) {
      case PARTS -> {
        for (Parts each : dictionary.parts()) {
          each.write(out);
        }
      }
      case WORD_GRAPH -> WordGraphFile.write(requireNonNull(dictionary.graph()), out);
      case CONTEXT -> requireNonNull(dictionary.context()).write(out);
    }
    return out.toByteArray();
  }

  private Contents contents() {
    Map<Section, Integer> lengths = new EnumMap<>(Section.class);
    sections.forEach((section, bytes) -> lengths.put(section, bytes.length));
    return new Contents(FilterHeader.fileBytes(dictionary.filter()), lengths);
  }

  /** Returns the size of the file that a dictionary was loaded from, or else would be saved as. */
  public static long fileBytes(StoredDictionary dictionary) throws IOException {
    if (dictionary.loadedBytes() > 0) {
      return dictionary.loadedBytes();
    }
    Contents contents = new DictionaryWriter(dictionary).contents();
    return contents.sectionBytes().isEmpty() ? contents.filterBytes() : contents.fileBytes();
  }

  /**
   * Saves a dictionary under its lock. Returns notices for people about what else has changed, such
   * as a section that the old file had and this one lacks.
   */
  public static List<String> write(StoredDictionary dictionary, Path path) throws IOException {
    DictionaryWriter writer = new DictionaryWriter(dictionary);
    return UpdateLock.holding(path, () -> writer.replace(path));
  }

  private List<String> replace(Path path) throws IOException {
    List<String> notices = new ArrayList<>();
    Map<Section, Path> sideFiles = SideFiles.replacedBy(dictionary.filter(), path);
    List<String> lost =
        Stream.concat(sectionsOf(path).stream(), sideFiles.keySet().stream())
            .distinct()
            .filter(section -> !dictionary.has(section))
            .map(Section::title)
            .toList();
    if (!lost.isEmpty()) {
      notices.add("This dictionary lacks the old one's " + String.join(" and its ", lost) + ".");
    }
    try (AtomicFile file = AtomicFile.create(path)) {
      if (holdsText()) {
        Path limiting = null;
        for (Path source :
            Stream.concat(dictionary.sources().stream(), sideFiles.values().stream()).toList()) {
          limiting = file.keepAsPrivateAs(source) ? source : limiting;
        }
        if (limiting != null) {
          notices.add(
              "It holds words of "
                  + limiting
                  + ", which not everyone can read, so it is private too.");
        }
      }
      write(file.stream());
      file.commit();
    }
    for (Path side : sideFiles.values()) {
      notices.add(
          "A dictionary is now one file, so "
              + side.getFileName()
              + (side.toFile().delete() ? " was deleted." : " can be deleted."));
    }
    return notices;
  }

  /** Of the filters, only a compact one holds any text: the words' endings. */
  private boolean holdsText() {
    return !sections.isEmpty()
        || (dictionary.filter().kind() == FilterKind.COMPACT && !dictionary.rules().isVerbatim());
  }

  private void write(OutputStream out) throws IOException {
    if (!sections.isEmpty()) {
      out.write(contents().encode());
    }
    FilterFile.write(dictionary.filter(), out);
    for (byte[] section : sections.values()) {
      out.write(section);
    }
  }

  private static Set<Section> sectionsOf(Path old) throws IOException {
    byte[] head = LoadedFile.head(old);
    try {
      return Contents.begins(head) ? Contents.decode(head).sectionBytes().keySet() : Set.of();
    } catch (FilterFormatException unreadable) {
      return Set.of();
    }
  }
}
