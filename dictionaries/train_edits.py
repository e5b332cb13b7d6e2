#!/usr/bin/env python3
"""Learn the costs of English typing errors from generated misspellings.

After Brill and Moore (2000): align each typo with its word, count every substring edit that covers
a difference, and divide by how often the intended substring occurs. See README.md beside this file.
"""

import functools
import itertools
import json
import math
import random
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import pronounced
from misspeller import Misspeller

HERE = Path(__file__).resolve().parent
OUTPUT = HERE.parent / "src/core/src/main/resources/org/bloomspell/suggest/english-edits.txt"
HEADING = """\
# Made by dictionaries/train_edits.py. Each line has what was typed, and then each thing that it may
# stand for, with -ln P(typed | meant) and -ln P(meant | typed) in quarters. ^ and $ end a word.
"""

MISSPELLINGS = 300_000
# Common words are misspelled more often than rare ones, but far less than in proportion.
BY_FREQUENCY = 0.42
LONGEST = 3
# Real misspellings have more errors each than the generated ones.
DISCOUNT = 0.5
# An edit is kept if it adds this much to the log likelihood of the misspellings.
LEAST_GAIN = 12
# The search's own costs, for the edits that are not listed.
ANY_EDIT, ANY_SWAP = 9, 7

Step = tuple[str, str]


def moves(word: str, typo: str, i: int, j: int) -> Iterator[tuple[int, int, float]]:
    """Yield the letters taken from each side, and the price, of each step that ends at (i, j)."""
    if i and j:
        a, b = word[i - 1], typo[j - 1]
        yield 1, 1, 0 if a == b else 0.9 if a in "aeiouy" and b in "aeiouy" else 1.1
    if i > 1 and j > 1 and word[i - 2:i] == typo[j - 2:j][::-1]:
        yield 2, 2, 1
    if i:
        yield 1, 0, 1
    if j:
        yield 0, 1, 1


@functools.cache
def align(word: str, typo: str) -> list[Step]:
    best: dict[tuple[int, int], tuple[float, int, int]] = {(0, 0): (0, 0, 0)}
    for i in range(len(word) + 1):
        for j in range(0 if i else 1, len(typo) + 1):
            options = moves(word, typo, i, j)
            best[i, j] = min((best[i - a, j - b][0] + price, a, b) for a, b, price in options)
    steps: list[Step] = []
    i, j = len(word), len(typo)
    while i or j:
        _, a, b = best[i, j]
        steps.append((word[i - a:i], typo[j - b:j]))
        i, j = i - a, j - b
    return steps[::-1]


def edits(steps: list[Step]) -> set[Step]:
    """Return each run of steps that changes something and is short enough on both sides."""
    found = set()
    for start in range(len(steps)):
        intended = typed = ""
        for step in steps[start:]:
            intended, typed = intended + step[0], typed + step[1]
            if max(len(intended), len(typed)) > LONGEST:
                break
            if intended != typed:
                found.add((intended, typed))
    return found


def substrings(text: str) -> Iterator[str]:
    for length in range(LONGEST + 1):
        for start in range(len(text) - length + 1):
            yield text[start:start + length]


def steps_of(meant: list[str], typed: list[str]) -> list[Step]:
    """Takes the letters of each sound, so that only the runs that differ need aligning."""
    steps: list[Step] = []
    sounds = zip(["^", *meant, "$"], ["^", *typed, "$"])
    for same, run in itertools.groupby(sounds, lambda pair: pair[0] == pair[1]):
        word, typo = ("".join(side) for side in zip(*run))
        steps += zip(word, typo) if same else align(word, typo)
    return steps


def explained(meant: str, typed: str, costs: dict[Step, float]) -> float:
    """Returns the least that an edit costs as a run of others."""
    best = {(0, 0): 0.0}
    cuts = list(itertools.product(range(len(meant) + 1), range(len(typed) + 1)))
    for (i, j), (end, last) in itertools.product(cuts, cuts):
        a, b = meant[i:end], typed[j:last]
        if end >= i and last >= j and (a or b):
            swap = ANY_SWAP if len(a) == 2 and a == b[::-1] else math.inf
            cost = 0 if a == b else costs.get((a, b), swap if a[1:] or b[1:] else ANY_EDIT)
            best[end, last] = min(best.get((end, last), math.inf), best[i, j] + cost)
    return best[len(meant), len(typed)]


def cost(count: int, chances: int) -> float:
    return -math.log((count - 0.5) / (chances + 30)) - DISCOUNT


def worth_keeping(made: Counter[Step], in_words: Counter[str]) -> dict[Step, float]:
    """Returns the cost of each edit that shorter ones do not explain well enough."""
    kept: dict[Step, float] = {}
    for edit in sorted(made, key=lambda each: (len("".join(each)), each)):
        own = cost(made[edit], in_words[edit[0]])
        saved = explained(*edit, kept) - own if made[edit] > 3 and own < ANY_EDIT + 1 else 0
        if saved > 0 and made[edit] * (saved - 1 + math.exp(-saved)) > LEAST_GAIN:
            kept[edit] = own
    return kept


def main() -> None:
    frequencies = json.loads((HERE / "en_US.json").read_text("utf-8"))
    words = pronounced.align(frequencies)
    misspeller = Misspeller(words, seed=1)
    weights = [frequencies[word] ** BY_FREQUENCY * math.sqrt(len(word)) for word in words]
    made, in_words, in_typos = Counter[Step](), Counter[str](), Counter[str]()
    for word in random.Random(2).choices(list(words), weights, k=MISSPELLINGS):
        typo = misspeller.misspell(words[word])
        made.update(edits(steps_of([letters for _, letters in words[word]], typo)))
        in_words.update(substrings(f"^{word}$"))
        in_typos.update(substrings(f"^{''.join(typo)}$"))
    kept = worth_keeping(made, in_words)
    lines: dict[str, str] = {}
    for (meant, typed), forward in sorted(kept.items()):
        backward = cost(made[meant, typed], in_typos[typed])
        quarters = (str(max(1, round(4 * nats))) for nats in (forward, backward))
        lines[typed] = " ".join([lines.get(typed, typed), meant, *quarters])
    OUTPUT.write_text(HEADING + "".join(f"{lines[typed]}\n" for typed in sorted(lines)), "utf-8")
    print(f"{len(kept):,} edits")


if __name__ == "__main__":
    main()
