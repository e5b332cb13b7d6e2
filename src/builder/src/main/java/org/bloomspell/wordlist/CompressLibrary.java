package org.bloomspell.wordlist;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.bloomspell.failure.BadInputException;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.UnsupportedOptionsException;
import org.tukaani.xz.XZInputStream;

/** Opens bzip2, xz and tar. */
final class CompressLibrary {
  /** The strongest standard setting of xz needs 65 MiB. */
  private static final int XZ_MEMORY_KIB = 256 << 10;

  private CompressLibrary() {}

  static InputStream bzip2(InputStream in) throws IOException {
    try {
      return reportingDamage(new BZip2CompressorInputStream(new BufferedInputStream(in), true));
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  static InputStream xz(InputStream in) throws IOException {
    try {
      return reportingDamage(new XZInputStream(new BufferedInputStream(in), XZ_MEMORY_KIB));
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** Emits the names of a tar file's ordinary files, and the way to open each. */
  static <T> T withTar(Path path, Archives.Members<T> action) throws IOException {
    try (TarFile tar = openTar(path)) {
      Map<String, TarArchiveEntry> files = new LinkedHashMap<>();
      for (TarArchiveEntry entry : tar.getEntries()) {
        if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
          files.put(entry.getName().replaceFirst("^\\./", ""), entry);
        }
      }
      return action.read(
          List.copyOf(files.keySet()),
          name -> files.containsKey(name) ? open(tar, files.get(name)) : null);
    }
  }

  private static InputStream open(TarFile tar, TarArchiveEntry entry) throws IOException {
    if (entry.isSparse()) {
      throw new BadInputException(
          entry.getName() + " is stored as a sparse file, which is not supported; unpack it first");
    }
    return reportingDamage(tar.getInputStream(entry));
  }

  private static TarFile openTar(Path path) throws IOException {
    try {
      return new TarFile(path);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private static InputStream reportingDamage(InputStream in) {
    return new ProxyInputStream(in) {
      @Override
      protected void handleIOException(IOException e) throws IOException {
        throw damaged(e);
      }
    };
  }

  private static IOException damaged(IOException cause) {
    if (cause instanceof MemoryLimitException limit) {
      return new BadInputException(
          "xz needs "
              + (limit.getMemoryNeeded() >> 10)
              + " MiB of memory to unpack it, over the limit of "
              + (XZ_MEMORY_KIB >> 10)
              + " MiB; unpack it first",
          cause);
    }
    if (cause instanceof UnsupportedOptionsException) {
      return new BadInputException(
          "it uses an option of xz that is not supported; unpack it first", cause);
    }
    return cause instanceof BadInputException
        ? cause
        : new BadInputException(Archives.DAMAGED, cause);
  }
}
