package org.bloomspell.suggest;

/**
 * A rough English pronunciation: the consonant sounds, and whether a vowel comes first. Edits are
 * costed one by one, so they cannot see that several together left the sound as it was.
 */
public final class SoundKey {
  private static final char SILENT = 0;

  private SoundKey() {}

  public static String of(String word) {
    String text = Entry.fold(word).concat("   ");
    char[] key = new char[2 * word.length()];
    int length = 0;
    for (int i = 0; i < word.length(); i++) {
      char sound = sound(text, i);
      if (sound != SILENT && (length == 0 || key[length - 1] != sound)) {
        key[length++] = sound;
      }
      if (text.charAt(i) == 'x') {
        key[length++] = 's';
      }
    }
    return new String(key, 0, length);
  }

  private static char sound(String text, int at) {
    char letter = Accents.base(text.charAt(at));
    char next = text.charAt(at + 1);
    boolean soft = next == 'e' || next == 'i' || next == 'y';
    boolean hushed = at > 0 && next == 'i' && "aoe".indexOf(text.charAt(at + 2)) >= 0;
    return switch (letter) {
      case 'a', 'e', 'i', 'o', 'u', 'y' -> at == 0 ? 'a' : SILENT;
      case 'c' -> next == 'h' || hushed ? 'X' : soft ? 's' : 'k';
      case 's' -> next == 'h' || hushed ? 'X' : 's';
      case 't' -> hushed || text.startsWith("ch", at + 1) ? 'X' : 't';
      case 'g' -> (next == 'h' && at > 0) || next == 'n' ? SILENT : soft ? 'j' : 'g';
      case 'd' -> next == 'g' ? SILENT : 'd';
      case 'k' -> at == 0 && next == 'n' ? SILENT : 'k';
      case 'p' -> next == 'h' ? 'f' : at == 0 && next == 's' ? SILENT : 'p';
      case 'h', 'w' -> at == 0 && next != 'r' ? letter : SILENT;
      case 'q', 'x' -> 'k';
      case 'z' -> 's';
      case '\'', '-', ' ' -> SILENT;
      default -> letter;
    };
  }
}
