package org.bloomspell.cli;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds a checkout's jar for its launchers. They run this file as source, before there is a jar,
 * so it uses only the JDK.
 */
public final class Checkout {
  private static final int LONGEST_WAIT_SECONDS = 20 * 60;

  private final Path root;
  private final Path jar;

  /** It is locked during a build, and is empty unless that build has yet to succeed. */
  private final Path lock;

  private Checkout(Path root) {
    this.root = root;
    jar = root.resolve("target/bloomspell-cli.jar");
    lock = root.resolve("target/launcher.busy");
  }

  /**
   * Takes {@code build}, or {@code check} to exit with 1 if a build is needed, and the checkout's
   * folder.
   */
  public static void main(String[] args) throws InterruptedException {
    Checkout checkout = new Checkout(Path.of(args[1]));
    try {
      if (args[0].equals("build")) {
        checkout.buildInTurn();
      } else if (checkout.isStale()) {
        System.exit(1);
      }
    } catch (IOException e) {
      System.err.println("bloomspell: cannot build the jar: " + e.getMessage());
      System.exit(2);
    }
  }

  private boolean isStale() throws IOException {
    long built = jar.toFile().lastModified();
    List<Path> sources = new ArrayList<>(List.of(root.resolve("pom.xml"), root.resolve("filters")));
    try (Stream<Path> modules = Files.list(root.resolve("src"))) {
      modules.forEach(
          module -> sources.addAll(List.of(module.resolve("pom.xml"), module.resolve("src/main"))));
    }
    boolean stale = built == 0 || lock.toFile().length() > 0;
    for (Path source : sources) {
      try (Stream<Path> files = Files.exists(source) ? Files.walk(source) : Stream.of()) {
        stale |= files.anyMatch(file -> file.toFile().lastModified() > built);
      }
    }
    return stale;
  }

  /** The system frees the lock of a process that dies, so nobody waits for one. */
  private void buildInTurn() throws IOException, InterruptedException {
    jar.resolveSibling("").toFile().mkdirs();
    if (!Files.isWritable(jar.resolveSibling(""))) {
      throw new IOException(jar.getParent() + " cannot be written; check its permissions");
    }
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      for (int waited = 0; channel.tryLock() == null; waited++) {
        if (waited == LONGEST_WAIT_SECONDS) {
          throw new IOException(
              "another launcher has been building it for 20 minutes; stop that one");
        }
        Thread.sleep(1000);
      }
      if (isStale()) {
        channel.write(ByteBuffer.allocate(1));
        build();
        channel.truncate(0);
      }
    }
  }

  private void build() throws IOException, InterruptedException {
    System.err.println(
        "bloomspell: building the jar; the first time, this downloads its libraries");
    Path log = jar.resolveSibling("launcher.log");
    // A build that was killed may have left half a jar.
    Files.deleteIfExists(jar);
    String maven = "mvn -B -q -Dquick -Dmaven.test.skip package";
    Process process =
        new ProcessBuilder(
                File.separatorChar == '/'
                    ? List.of("sh", "-c", maven)
                    : List.of("cmd", "/c", maven))
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process.getOutputStream().close();
    if (process.waitFor() != 0 || !Files.exists(jar)) {
      Files.copy(log, System.err);
      throw new IOException("Maven failed; it must be on the path, with JDK 17 or later");
    }
  }
}
