"""Says which letters spell each sound of the common English words.

The sounds come from the pronouncing dictionary in Debian's `pocketsphinx-en-us`.
"""

import functools
import math
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path

DICTIONARY = Path("/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict")
WORDS = 25_000
ROUNDS = 2
LONGEST = 4
# The only spellings that stand for two sounds.
TWO_SOUNDS = re.compile(r"(K S|G Z|K SH):xc?|Y (UW|AH|UH):(u|ue|ew|eu|eau)|AH L:le|AH M:m|W AH:o")

# A sound, and its letters.
Unit = tuple[str, str]


def is_vowel(sound: str) -> bool:
    return sound[0] in "AEIOU"


@functools.cache
def may_spell(sound: str, letters: str) -> bool:
    if " " in sound:
        return bool(TWO_SOUNDS.fullmatch(f"{sound}:{letters}"))
    if sound == "ER":
        return bool(re.fullmatch("[aeiouy]{0,2}r{1,2}e?", letters))
    if is_vowel(sound):
        return bool(re.fullmatch("h?[aeiouy]{1,2}(w|gh|h)?|eau", letters))
    return bool(re.fullmatch("[^aeiou]{1,3}(e|ue|u|i|ed)?|[iu]|ed", letters))


def cheapest(word: str, sounds: list[str], cost: Callable[[Unit], float]) -> list[Unit]:
    """Returns the cheapest way to share out the letters among the sounds, or an empty list."""
    best: dict[tuple[int, int], tuple[float, list[Unit]]] = {(0, 0): (0, [])}
    for i, j in ((i, j) for i in range(len(word)) for j in range(len(sounds))):
        for end in range(i + 1, min(len(word), i + LONGEST) + 1) if (i, j) in best else ():
            for last in range(j + 1, min(len(sounds), j + 2) + 1):
                unit = (" ".join(sounds[j:last]), word[i:end])
                if may_spell(*unit):
                    total = best[i, j][0] + cost(unit)
                    if total < best.get((end, last), (math.inf, []))[0]:
                        best[end, last] = (total, [*best[i, j][1], unit])
    return best.get((len(word), len(sounds)), (0, []))[1]


def costs_from(counts: Counter[Unit]) -> Callable[[Unit], float]:
    """An unseen spelling is likelier if it is short, and one of its letters has that sound."""
    total = counts.total()

    @functools.cache
    def cost(unit: Unit) -> float:
        sound, letters = unit
        hint = max(counts[sound, letter] for letter in letters) / (100 * len(letters) ** 2)
        return -math.log((counts[unit] + hint + 0.5) / total)

    return cost


def align(frequencies: dict[str, int]) -> dict[str, list[Unit]]:
    """Starts from the words that have one letter, single or doubled, for each sound."""
    rows = (line.split() for line in DICTIONARY.read_text("utf-8").splitlines())
    spoken = {row[0]: row[1:] for row in rows if re.fullmatch("[a-z]{2,}", row[0])}
    words = sorted((w for w in spoken if w in frequencies), key=lambda w: -frequencies[w])[:WORDS]
    counts = Counter[Unit]()
    for word in words:
        letters = [match[0] for match in re.finditer(r"(.)\1?", word)]
        if len(letters) == len(spoken[word]):
            counts.update(zip(spoken[word], letters))
    aligned: dict[str, list[Unit]] = {}
    for _ in range(ROUNDS):
        cost = costs_from(counts)
        aligned = {word: cheapest(word, spoken[word], cost) for word in words}
        counts = Counter(unit for units in aligned.values() for unit in units)
    return {word: units for word, units in aligned.items() if units}
