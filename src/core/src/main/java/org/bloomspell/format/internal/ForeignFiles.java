package org.bloomspell.format.internal;

import org.bloomspell.format.FilterFormatException;

/** Says what a file is, or what happened to it, when it does not begin as a filter does. */
final class ForeignFiles {

  private ForeignFiles() {}

  /** Takes a file's first bytes: as many as a header has, or all of a shorter file. */
  static FilterFormatException refusal(byte[] head) {
    StringBuilder visible = new StringBuilder();
    for (byte each : head) {
      if (each > ' ') {
        visible.append((char) each);
      }
    }
    String text = visible.toString();
    if (head[0] != 'B' && (text.startsWith("BLOOM") || text.startsWith("?BLOOM"))) {
      return FormatErrors.notAFilter(
          "it was one, but was changed as text on its way here; keep it out of Maven's resource"
              + " filtering, mark it binary in .gitattributes, and copy it again");
    }
    if (text.startsWith("versionhttps://git-lfs")) {
      return FormatErrors.notAFilter(
          "it is a Git LFS pointer; run `git lfs pull` to get the file itself");
    }
    if (text.startsWith("<")) {
      return FormatErrors.notAFilter(
          "it is a web page, which a server sent in its place; check the address, and download the"
              + " raw file");
    }
    if (head.length > 1 && head[0] == 0x1F && head[1] == (byte) 0x8B) {
      return FormatErrors.notAFilter("it is compressed with gzip; unpack it first");
    }
    if (isGuavas(head)) {
      return FormatErrors.notAFilter(
          "it looks like a filter that Guava saved, which hashes differently; build it again from"
              + " its keys");
    }
    return FormatErrors.notAFilter("a filter is built from a word list");
  }

  /** Guava writes a strategy, 0 or 1, a number of hashes, a count, and at least one long. */
  private static boolean isGuavas(byte[] head) {
    return head.length >= 14 && (head[0] & ~1) == 0 && head[1] > 0 && head[1] < ' ';
  }
}
