package org.bloomspell.check.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.MisplacedMarks;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.suggest.IrregularForms;
import org.bloomspell.text.Passage;
import org.jspecify.annotations.Nullable;

/**
 * The only judge of whether a typo may be fixed without asking. The command, the patch and the
 * language server all take its answer.
 *
 * <p>The place must be prose that only people read, the correction must be the only likely one, and
 * nothing else may depend on the text or on the file's bytes. One policy judges one whole file, on
 * one thread. Each refusal is a few words for people.
 */
public final class FixPolicy {
  /** A fix is written without asking only at this confidence or above. See docs/performance.md. */
  private static final double SURE = 0.9;

  private final Document document;
  private final Passage passage;
  private final Dependents dependents;

  private final Map<Use, Optional<String>> otherUses = new HashMap<>();
  private final Lazy<EditablePlaces> places;
  private final Lazy<Optional<String>> fileRefusal;

  private FixPolicy(Document document, Passage passage, Dependents dependents) {
    this.document = document;
    this.passage = passage;
    this.dependents = dependents;
    this.places = new Lazy<>(() -> new EditablePlaces(document, passage));
    this.fileRefusal = new Lazy<>(() -> Optional.ofNullable(dependents.onBytesOf(document)));
  }

  /** Gives each finding a safe fix, or the reason that it has none. */
  public static List<Misspelling> judge(
      List<Misspelling> found, Document document, Passage passage, Dependents dependents) {
    dependents.expectChanges();
    return found.stream().map(new FixPolicy(document, passage, dependents)::judged).toList();
  }

  private Misspelling judged(Misspelling found) {
    if (found.kind() == Misspelling.Kind.UNKNOWN_WORD) {
      return found;
    }
    String refusal = refusal(found);
    // A fix is safe only in the very text that was judged.
    return found.with(
        refusal == null
            ? found.verdict().safeIn(places.get().text().hashCode())
            : found.verdict().refused(refusal));
  }

  private @Nullable String refusal(Misspelling found) {
    if (found.kind() == Misspelling.Kind.REPEATED_WORD) {
      return "one of the two may stand for another word";
    }
    if (found.kind() == Misspelling.Kind.REAL_WORD) {
      return "it is a real word, and may be meant";
    }
    if (!passage.isWhole()) {
      return "the file is too large to judge whole";
    }
    if (document.syntax() == Syntax.COMMIT && dependents.isRunByHook()) {
      return "a hook for files leaves a commit message alone";
    }
    return Optional.ofNullable(
            places.get().refusal(found.start(), found.end(), found.suggestions().get(0)))
        .or(() -> Optional.ofNullable(correctionRefusal(found, found.suggestions().get(0))))
        .or(() -> otherUse(found))
        .or(fileRefusal)
        .orElse(null);
  }

  private @Nullable String correctionRefusal(Misspelling found, String fix) {
    boolean ruled = found.verdict().isProjectRule();
    if (!ruled && !document.speller().dictionaries().mayBeEnglish()) {
      return "only English is fixed";
    }
    if (!ruled
        && (found.joined().isPresent()
            || new MisplacedMarks(document.speller().dictionaries(), passage.characters())
                .hasSpaceOutOfPlace(found.start(), found.end()))) {
      return "a space may be out of place";
    }
    if (found.verdict().firstChance() < SURE && found.suggestions().size() == 1) {
      return "it may be no typo";
    }
    // An irregular verb with a regular ending has two readings: "set" or "settled".
    if (found.verdict().firstChance() < SURE
        || (!ruled && fix.indexOf(' ') >= 0)
        || !IrregularForms.of(found.word().toLowerCase(Locale.ROOT)).stream()
            .allMatch(fix::equalsIgnoreCase)) {
      return "another reading is possible";
    }

    if (!ruled && !places.get().isInSentence(found.start())) {
      return "it is not in a sentence";
    }
    if (!ruled && places.get().isLikeAName(found.start())) {
      return "it may be somebody's or something's name";
    }
    if (ruled && places.get().isHyphenated(found.start(), found.end())) {
      return EditablePlaces.IN_NAME;
    }
    if (places.get().followsWrongArticle(found.start(), found.word(), fix)) {
      return "the article before it would have to change";
    }
    return places.get().couldBreak(found, fix)
        ? "the correction could break what is around it"
        : null;
  }

  /**
   * If the same misspelling stands where it will not be edited, the two may have to agree: a page
   * and the test that asserts its text, or a column and the manual that names it.
   */
  private Optional<String> otherUse(Misspelling found) {
    return otherUses.computeIfAbsent(
        places.get().useOf(found),
        use ->
            use.variants().stream()
                .flatMap(each -> placeOf(each).stream())
                .findFirst()
                .map(place -> "it also stands " + place + ", which is not edited"));
  }

  private Optional<String> placeOf(Use use) {
    int line = places.get().lineOfDependent(use, true, true);
    return line > 0
        ? Optional.of("on line " + line)
        : dependents.otherUse(document, use).map(at -> "at " + at);
  }
}
