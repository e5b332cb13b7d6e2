package org.bloomspell.suggest;

/**
 * A rough English pronunciation: the consonant sounds, and whether a vowel comes first. Edits are
 * costed one by one, so they cannot see that several together left the sound as it was.
 */
final class SoundKey {
  private SoundKey() {}

  static String of(String word) {
    String text = Entry.fold(word) + "   ";
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      String sound = sound(text, i);
      for (int j = 0; j < sound.length(); j++) {
        if (key.isEmpty() || key.charAt(key.length() - 1) != sound.charAt(j)) {
          key.append(sound.charAt(j));
        }
      }
    }
    return key.toString();
  }

  private static String sound(String text, int at) {
    char letter = Accents.base(text.charAt(at));
    char next = text.charAt(at + 1);
    boolean soft = "eiy".indexOf(next) >= 0;
    boolean hushed = at > 0 && next == 'i' && "aoe".indexOf(text.charAt(at + 2)) >= 0;
    return switch (letter) {
      case 'a', 'e', 'i', 'o', 'u', 'y' -> at == 0 ? "a" : "";
      case 'c' -> next == 'h' || hushed ? "X" : soft ? "s" : "k";
      case 's' -> next == 'h' || hushed ? "X" : "s";
      case 't' -> hushed || text.startsWith("ch", at + 1) ? "X" : "t";
      case 'g' -> (next == 'h' && at > 0) || next == 'n' ? "" : soft ? "j" : "g";
      case 'd' -> next == 'g' ? "" : "d";
      case 'k' -> at == 0 && next == 'n' ? "" : "k";
      case 'p' -> next == 'h' ? "f" : at == 0 && next == 's' ? "" : "p";
      case 'h', 'w' -> at == 0 && next != 'r' ? String.valueOf(letter) : "";
      case 'q' -> "k";
      case 'x' -> "ks";
      case 'z' -> "s";
      case '\'', '-', ' ' -> "";
      default -> String.valueOf(letter);
    };
  }

  /** Returns the number of sounds to insert, drop, change or swap. */
  static int distance(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        int best = i + j;
        if (i > 0 && j > 0) {
          best =
              Math.min(
                  Math.min(table[i - 1][j], table[i][j - 1]) + 1,
                  table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, table[i - 2][j - 2] + 1);
        }
        table[i][j] = best;
      }
    }
    return table[a.length()][b.length()];
  }
}
