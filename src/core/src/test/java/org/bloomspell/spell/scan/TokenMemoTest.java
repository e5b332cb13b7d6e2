package org.bloomspell.spell.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TokenMemoTest {
  private static final String[] GAPS = {" ", " ", " ", "\n", "\r\n", "\t", "   "};

  private final TokenMemo memo = new TokenMemo();

  @Test
  void findsWhatJudgingEveryTokenWould() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder(random.nextBoolean() ? "" : " ");
      for (int tokens = random.nextInt(3000); tokens > 0; tokens--) {
        int longest = random.nextInt(500) == 0 ? 5000 : random.nextInt(20) == 0 ? 80 : 4;
        random.ints(1 + random.nextInt(longest), 0, 5).forEach(i -> text.append("abxé语".charAt(i)));
        text.append(tokens > 1 || random.nextBoolean() ? GAPS[random.nextInt(GAPS.length)] : "");
      }
      assertFindsEachX(text.toString());
    }
  }

  @Test
  void holdsTheDensestText() {
    assertFindsEachX("x ".repeat(5000) + "x");
    assertFindsEachX(" x".repeat(5000));
    for (int length = 0; length <= 6; length++) {
      assertFindsEachX("x x x ".substring(0, length));
      assertFindsEachX(" x x x".substring(0, length));
    }
  }

  private void assertFindsEachX(String text) {
    List<Integer> found = new ArrayList<>();
    memo.scan(
        text.toCharArray(),
        0,
        text.length(),
        (start, end, unknown) -> {
          for (int at = start; at < end; at++) {
            if (text.charAt(at) == 'x') {
              unknown.word(at, at + 1);
            }
          }
          return true;
        },
        (start, end) -> found.addAll(List.of(start, end)));
    List<Integer> expected = new ArrayList<>();
    Pattern.compile("x")
        .matcher(text)
        .results()
        .forEach(match -> expected.addAll(List.of(match.start(), match.end())));
    assertThat(found).isEqualTo(expected);
  }
}
