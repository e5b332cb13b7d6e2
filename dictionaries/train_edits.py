#!/usr/bin/env python3
"""Learn the costs of English typing errors from codespell's list of typos.

After Brill and Moore (2000): align each typo with its word, count every substring edit that covers
a difference, and divide by how often the intended substring occurs. See README.md beside this file.
"""

import math
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

CODESPELL = Path("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt")
DATA = Path(__file__).resolve().parent.parent / "src/library/src/main/data"
OUTPUT = DATA / "english-edits.tsv"
CREDIT = """\
# English substring edits: intended, typed, -ln P(typed | intended) and -ln P(intended | typed),
# in hundredths. ^ and $ mark the ends of a word. Made by dictionaries/train_edits.py.
# Derived from the dictionary of codespell, by the codespell contributors and English Wikipedia's
# editors. Licensed under CC BY-SA 3.0: https://creativecommons.org/licenses/by-sa/3.0/
"""

LONGEST = 3
# Taken off each count and added to each total, so that rare substrings prove little.
DISCOUNT = 0.1
PRIOR = 10
# Some words have hundreds of typos, so a typo's weight is divided by their number to this power.
CROWDING = 0.5
DEAREST = 10

Step = tuple[str, str]


def pairs(path: Path) -> list[tuple[str, str]]:
    """Return (word, typo) for each line that is one plain word on both sides."""
    lines = path.read_text("utf-8").lower().splitlines()
    matches = (re.fullmatch(r"([a-z']+)->([a-z']+)", line) for line in lines)
    return [(f"^{match[2]}$", f"^{match[1]}$") for match in matches if match]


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


def train(examples: list[tuple[str, str]]) -> dict[Step, tuple[float, float]]:
    """Return each edit's cost given what was intended, and given what was typed."""
    crowd = Counter(word for word, _ in examples)
    made: dict[Step, float] = defaultdict(float)
    intended: dict[str, float] = defaultdict(float)
    typed: dict[str, float] = defaultdict(float)
    for word, typo in examples:
        weight = crowd[word] ** -CROWDING
        for edit in edits(align(word, typo)):
            made[edit] += weight
        for part in substrings(word):
            intended[part] += weight
        for part in substrings(typo):
            typed[part] += weight

    def cost(count: float, chances: float) -> float:
        return -math.log((count - DISCOUNT) / (chances + PRIOR))

    return {
        (a, b): (cost(count, intended[a]), cost(count, typed[b]))
        for (a, b), count in made.items()
        if count > DISCOUNT and cost(count, intended[a]) < DEAREST
    }


def main() -> None:
    examples = pairs(Path(sys.argv[1]) if len(sys.argv) > 1 else CODESPELL)
    rows = [
        f"{a}\t{b}\t{round(100 * forward)}\t{round(100 * backward)}\n"
        for (a, b), (forward, backward) in sorted(train(examples).items())
    ]
    OUTPUT.write_text(CREDIT + "".join(rows), "utf-8")
    print(f"{len(rows):,} edits from {len(examples):,} pairs")


if __name__ == "__main__":
    main()
