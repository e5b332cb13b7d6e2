package org.bloomspell.examples.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.Speller;
import scala.Tuple2;

/** Builds a dictionary and checks a corpus on a cluster. Filters travel as their files' bytes. */
public final class SparkSpelling {
  private SparkSpelling() {}

  /** Builds a filter of each partition's words, all of one shape, and merges them in a tree. */
  public static Filter build(JavaRDD<String> words, long capacity, double epsilon)
      throws IOException {
    byte[] whole =
        words
            .mapPartitions(part -> List.of(partial(part, capacity, epsilon)).iterator())
            .treeAggregate(new byte[0], SparkSpelling::unite, SparkSpelling::unite);
    return FilterFile.wrap(ByteBuffer.wrap(whole));
  }

  private static byte[] partial(Iterator<String> words, long capacity, double epsilon)
      throws IOException {
    DictionaryBuilder builder =
        DictionaryBuilder.create(
            DictionaryOptions.words(
                Locale.ROOT, FilterOptions.defaults().withCapacity(capacity).withEpsilon(epsilon)));
    while (words.hasNext()) {
      String word = words.next().strip();
      if (!word.isEmpty()) {
        builder.add(word);
      }
    }
    return bytes(builder.build());
  }

  /** No bytes stand for no filter yet, since Spark sends the starting value with every task. */
  private static byte[] unite(byte[] left, byte[] right) throws IOException {
    if (left.length == 0 || right.length == 0) {
      return left.length == 0 ? right : left;
    }
    BloomFilter united = (BloomFilter) FilterFile.read(new ByteArrayInputStream(left));
    united.addAll(FilterFile.wrap(ByteBuffer.wrap(right)));
    return bytes(united);
  }

  static byte[] bytes(Filter filter) throws IOException {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream(Math.toIntExact(filter.bitSize() / 8 + 128));
    FilterFile.write(filter, out);
    return out.toByteArray();
  }

  /** Counts each unknown word. An executor gets the filter once, and its tasks share the bytes. */
  public static JavaPairRDD<String, Long> countUnknown(JavaRDD<String> lines, Filter filter)
      throws IOException {
    Broadcast<byte[]> shared =
        JavaSparkContext.fromSparkContext(lines.context()).broadcast(bytes(filter));
    return lines
        .mapPartitionsToPair(
            part -> {
              Speller speller = Speller.of(FilterFile.wrap(ByteBuffer.wrap(shared.value())));
              return StreamSupport.stream(Spliterators.spliteratorUnknownSize(part, 0), false)
                  .flatMap(line -> speller.check(line).stream())
                  .map(finding -> new Tuple2<>(finding.word(), 1L))
                  .iterator();
            })
        .reduceByKey(Long::sum);
  }

  /**
   * Takes a word list, its capacity, the filter to write, a corpus, and a folder for the counts.
   */
  public static void main(String[] args) throws IOException {
    if (args.length != 5) {
      System.err.println("usage: SparkSpelling WORDS CAPACITY FILTER CORPUS COUNTS");
      System.exit(2);
    }
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("Bloomspell"))) {
      // Each partition makes a whole filter, so there should be no more of them than cores.
      JavaRDD<String> words = spark.textFile(args[0]).coalesce(spark.defaultParallelism());
      Filter filter = build(words, Long.parseLong(args[1]), 0.001);
      FilterFile.write(filter, Path.of(args[2]));
      countUnknown(spark.textFile(args[3]), filter)
          .map(count -> count._1() + "\t" + count._2())
          .saveAsTextFile(args[4]);
    }
  }
}
