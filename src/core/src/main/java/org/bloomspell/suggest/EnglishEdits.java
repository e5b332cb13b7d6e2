package org.bloomspell.suggest;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.io.Resources;

/**
 * The learned English edits. The build compiles them, so that a run has nothing to parse. The small
 * artefact lacks them, and makes do with the keyboard and the table of sounds.
 */
public final class EnglishEdits {
  private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz'^$";
  private static final String RULES = "english-rules.bin";
  private static final String GUESSES = "english-guesses.bin";

  /** Loads the rules on first use. */
  private static final class Rules {
    static final EditRules LOADED = load(RULES);
  }

  /** Loads the costs for guessing on first use. */
  private static final class Guesses {
    static final EditRules LOADED = load(GUESSES);
  }

  private EnglishEdits() {}

  static EditRules rules() {
    return Rules.LOADED;
  }

  static EditRules guesses() {
    return Guesses.LOADED;
  }

  private static EditRules load(String name) {
    byte[] table = EnglishData.find(name);
    if (table == null) {
      return HintedEdits.english(sounds(name.equals(RULES)));
    }
    IntBuffer stored = ByteBuffer.wrap(table).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int[] nodes = new int[stored.remaining()];
    stored.get(nodes);
    return new EditRules(
        ALPHABET, nodes, true, EditCosts.BESIDE_LEARNED_RULES, Keyboard.of("en"), true);
  }

  /** Takes the folder of the edit lists, and writes both tables into another. */
  public static void main(String[] args) throws IOException {
    for (String name : List.of(RULES, GUESSES)) {
      int[] nodes = EditRules.compile(ALPHABET, read(Path.of(args[0]), name.equals(RULES)));
      ByteBuffer bytes =
          ByteBuffer.allocate(nodes.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asIntBuffer().put(nodes);
      Files.write(Path.of(args[1], name), bytes.array());
    }
  }

  private static List<EditRules.Rule> read(Path folder, boolean givenWord) throws IOException {
    List<EditRules.Rule> rules = new ArrayList<>();
    for (String line : Resources.lines(Files.readAllBytes(folder.resolve("english-edits.tsv")))) {
      String[] fields = line.split("\t", -1);
      rules.add(
          new EditRules.Rule(fields[1], fields[0], Integer.parseInt(fields[givenWord ? 2 : 3])));
    }
    rules.addAll(sounds(givenWord));
    return rules;
  }

  private static List<EditRules.Rule> sounds(boolean givenWord) {
    List<EditRules.Rule> rules = new ArrayList<>();
    for (String line : Resources.lines(EnglishEdits.class, "english-sounds.txt")) {
      String[] spellings = line.split(" ", -1);
      for (String meant : spellings) {
        for (String typed : spellings) {
          int cost =
              givenWord
                  ? Costs.SOUND + Costs.SOUND_A_LETTER * (typed.length() - meant.length())
                  : EditCosts.BESIDE_LEARNED_RULES.swap();
          if (!typed.equals(meant)) {
            rules.add(new EditRules.Rule(typed, meant, cost));
          }
        }
      }
    }
    return rules;
  }
}
