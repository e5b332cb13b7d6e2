package org.bloomspell.examples.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.bloomspell.filter.Filter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SparkSpellingTest {
  private static byte[] bits(byte[] file) {
    return Arrays.copyOfRange(file, 112, file.length - 4);
  }

  @Test
  @Timeout(300)
  void executorsBuildTheBitsOfTheCommandAndCountUnknownWords(@TempDir Path folder)
      throws Exception {
    List<String> words = new ArrayList<>(List.of("the", "iPhone", "", "don’t", "Fuß"));
    IntStream.range(0, 200_000).forEach(i -> words.add("w" + i));
    Path list = Files.write(folder.resolve("words.txt"), words);
    Path built = folder.resolve("words.bloom");
    assertEquals(
        0,
        new ProcessBuilder(
                "../../bloomspell",
                "build",
                list.toString(),
                "--capacity",
                "250000",
                "-o",
                built.toString())
            .start()
            .waitFor());

    SparkConf cluster =
        new SparkConf()
            .setAppName("test")
            .setMaster("local-cluster[2,1,1024]")
            .set("spark.ui.enabled", "false")
            .set("spark.master.rest.enabled", "false")
            .set("spark.executor.extraClassPath", System.getProperty("java.class.path"));
    try (JavaSparkContext spark = new JavaSparkContext(cluster)) {
      JavaRDD<String> parts = spark.textFile(list.toString(), 12);
      assertFalse(
          parts
              .map(word -> ProcessHandle.current().pid())
              .distinct()
              .collect()
              .contains(ProcessHandle.current().pid()));

      Filter filter = SparkSpelling.build(parts, 250_000, 0.001);
      assertArrayEquals(bits(Files.readAllBytes(built)), bits(SparkSpelling.bytes(filter)));

      JavaRDD<String> corpus =
          spark.parallelize(Collections.nCopies(50, "The IPHONE, teh wrod; don't wrod."), 4);
      assertEquals(
          Map.of("teh", 50L, "wrod", 100L),
          Map.copyOf(SparkSpelling.countUnknown(corpus, filter).collectAsMap()));
    }
  }
}
