package org.bloomspell.spell.stems;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.BitWriter;

/** Distinct texts in order, each stored as what it adds to the one before. */
public final class TextPool {
  private final List<String> texts;
  private final int width;

  private TextPool(List<String> texts) {
    this.texts = texts;
    this.width = Integer.SIZE - Integer.numberOfLeadingZeros(texts.size());
  }

  public static TextPool write(Collection<String> all, BitWriter out) {
    List<String> texts = List.copyOf(new TreeSet<>(all));
    int[] uses = new int[Character.MAX_VALUE + 1];
    texts.forEach(text -> text.chars().forEach(c -> uses[c]++));
    String alphabet = commonestFirst(uses);
    out.writeNumber(alphabet.length());
    int[] ranks = new int[uses.length];
    for (int rank = 0; rank < alphabet.length(); rank++) {
      ranks[alphabet.charAt(rank)] = rank;
      out.write(alphabet.charAt(rank), Character.SIZE);
    }
    out.writeNumber(texts.size());
    String previous = "";
    for (String text : texts) {
      int shared = 0;
      while (shared < Math.min(previous.length(), text.length())
          && previous.charAt(shared) == text.charAt(shared)) {
        shared++;
      }
      out.writeNumber(previous.length() - shared);
      out.writeNumber(text.length() - shared);
      text.chars().skip(shared).forEach(c -> out.writeNumber(ranks[c]));
      previous = text;
    }
    return new TextPool(texts);
  }

  /** Takes how often each character is used, and returns those that are. */
  public static String commonestFirst(int[] uses) {
    StringBuilder letters = new StringBuilder();
    IntStream.range(0, uses.length)
        .filter(c -> uses[c] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(c -> -uses[c]))
        .forEach(c -> letters.append((char) (int) c));
    return letters.toString();
  }

  /** Takes the most characters that the texts may have in all. */
  static TextPool read(BitReader in, long most) {
    char[] alphabet = new char[in.readNumber(Character.MAX_VALUE + 1)];
    for (int rank = 0; rank < alphabet.length; rank++) {
      alphabet[rank] = (char) in.read(Character.SIZE);
    }
    List<String> texts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    long total = 0;
    for (int count = in.readNumber(Integer.MAX_VALUE); count > 0; count--) {
      text.setLength(text.length() - in.readNumber(text.length()));
      for (int more = in.readNumber(Integer.MAX_VALUE); more > 0; more--) {
        text.append(alphabet[in.readNumber(alphabet.length - 1)]);
      }
      total += text.length();
      BitReader.check(total <= most);
      texts.add(text.toString());
    }
    return new TextPool(texts);
  }

  public void writeText(String text, BitWriter out) {
    out.write(Collections.binarySearch(texts, text), width);
  }

  String readText(BitReader in) {
    int index = in.read(width);
    BitReader.check(index < texts.size());
    return texts.get(index);
  }
}
