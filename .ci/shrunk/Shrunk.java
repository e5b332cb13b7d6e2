import java.io.IOException;
import java.nio.file.Path;
import org.bloomspell.spell.Speller;

/** Suggests, corrects and completes with the dictionary that it is given. */
public final class Shrunk {
  private Shrunk() {}

  /** Takes the dictionary's file. */
  public static void main(String[] args) throws IOException {
    Speller speller = Speller.load(Path.of(args[0]));
    System.out.println(speller.suggest("wireles").get(0)); // bloomspell:ignore
    System.out.println(speller.correct("wireles mosue").corrected()); // bloomspell:ignore
    System.out.println(speller.completeLine("red w", 1).get(0).text());
  }
}
