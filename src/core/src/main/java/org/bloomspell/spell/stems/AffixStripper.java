package org.bloomspell.spell.stems;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.bloomspell.lexicon.Affix;
import org.bloomspell.lexicon.Form;
import org.bloomspell.lexicon.Stem;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stems and affixes that make a form, as Hunspell does: up to two affixes at the inner
 * end, and one at the outer. One stripper serves one word, and stops when that has had its work.
 */
public final class AffixStripper {
  /** Each lookup risks a false positive, so the table's width is chosen for this many. */
  public static final int MAX_LOOKUPS = 1 << 16;

  private static final int MAX_TRIES = 1 << 22;

  private final Stems stems;
  private AffixTable inner;
  private final AffixTable outer;
  private final int left;
  private int lookupsLeft = MAX_LOOKUPS;
  private int triesLeft = MAX_TRIES;
  private String text = "";
  private BiConsumer<Stem, Form> sink = (stem, form) -> {};

  AffixStripper(Stems stems) {
    this.stems = stems;
    this.inner = stems.inner;
    this.outer = stems.outer;
    this.left = stems.leavesLetter ? 1 : 0;
  }

  boolean isExhausted() {
    return lookupsLeft < 0 || triesLeft < 0;
  }

  /** Returns the flags of each entry that a word has as a stem. */
  List<String> entriesOf(String word) {
    lookupsLeft--;
    return isExhausted() ? List.of() : stems.table.entriesOf(word);
  }

  /** Emits each way to make a form, complete or not. */
  void forEach(String form, AffixTable innerAffixes, BiConsumer<Stem, Form> action) {
    inner = innerAffixes;
    text = form;
    sink = action;
    stripInner(form, List.of());
    for (AffixTable.Group group : outer.on(form, left)) {
      String base = group.any().removeFrom(form, outer.suffix);
      List<Affix> fitting = fitting(group.all(), base, outer);
      if (!fitting.isEmpty()) {
        stripInner(base, fitting);
      }
    }
  }

  private List<Affix> fitting(List<Affix> affixes, String base, AffixTable table) {
    List<Affix> fitting = new ArrayList<>();
    triesLeft -= 1 + affixes.size();
    for (int i = 0; i < affixes.size() && !isExhausted(); i++) {
      if (affixes.get(i).fits(base, table.suffix, 0)) {
        fitting.add(affixes.get(i));
      }
    }
    return fitting;
  }

  /** Takes the outer affixes of which one has been taken off, if any. */
  private void stripInner(String word, List<Affix> outers) {
    for (String flags : entriesOf(word)) {
      offer(new Stem(word, flags), null, null, outers);
    }
    boolean crosses = outers.isEmpty();
    for (Affix affix : outers) {
      crosses |= affix.cross();
    }
    if (!crosses || isExhausted()) {
      return;
    }
    for (AffixTable.Group last : inner.on(word, left)) {
      String base = last.any().removeFrom(word, inner.suffix);
      findStem(base, last, List.of(), outers);
      List<Affix> seconds =
          last.outermost().isEmpty() ? List.of() : fitting(last.outermost(), base, inner);
      if (!seconds.isEmpty()) {
        for (AffixTable.Group first : inner.on(base, left)) {
          if (allowsAny(first, seconds)) {
            findStem(first.any().removeFrom(base, inner.suffix), first, seconds, outers);
          }
        }
      }
    }
  }

  private boolean allowsAny(AffixTable.Group first, List<Affix> seconds) {
    for (int i = 0; i < seconds.size() && triesLeft-- > 0 && !first.allowed().isEmpty(); i++) {
      if (first.allowed().get(seconds.get(i).flag())) {
        return true;
      }
    }
    return false;
  }

  private void findStem(
      String word, AffixTable.Group firsts, List<Affix> seconds, List<Affix> outers) {
    List<String> entries = entriesOf(word);
    for (Affix first : entries.isEmpty() ? List.<Affix>of() : fitting(firsts.all(), word, inner)) {
      for (String flags : entries) {
        if (triesLeft-- < 0 || (outers.isEmpty() && flags.indexOf(first.flag()) < 0)) {
          continue;
        }
        if (seconds.isEmpty()) {
          offer(new Stem(word, flags), first, null, outers);
        }
        for (int i = 0; i < seconds.size() && triesLeft-- > 0; i++) {
          if (first.flags().indexOf(seconds.get(i).flag()) >= 0) {
            offer(new Stem(word, flags), first, seconds.get(i), outers);
          }
        }
      }
    }
  }

  private void offer(Stem stem, @Nullable Affix first, @Nullable Affix second, List<Affix> outers) {
    if (outers.isEmpty()) {
      sink.accept(stem, new Form(text, first, second, null));
    }
    for (int i = 0; i < outers.size() && triesLeft-- > 0; i++) {
      if (goTogether(stem.flags(), first, second, outers.get(i))) {
        sink.accept(stem, new Form(text, first, second, outers.get(i)));
      }
    }
  }

  /** The stem may allow an affix at each end, or the affix at one end may allow the other's. */
  private static boolean goTogether(
      String flags, @Nullable Affix first, @Nullable Affix second, Affix outer) {
    if (first == null) {
      return flags.indexOf(outer.flag()) >= 0;
    }
    if (!outer.cross() || (second != null && !second.cross())) {
      return false;
    }
    if (second != null && second.flags().indexOf(outer.flag()) >= 0) {
      return flags.indexOf(first.flag()) >= 0;
    }
    return first.cross()
        && (flags.indexOf(first.flag()) >= 0 || outer.flags().indexOf(first.flag()) >= 0)
        && (flags.indexOf(outer.flag()) >= 0 || first.flags().indexOf(outer.flag()) >= 0);
  }
}
