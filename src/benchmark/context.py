#!/usr/bin/env python3
"""Measure what the neighbouring words add to the first suggestion of `bloomspell check`.

usage: context.py PAIRS.tsv TEXT...

Each `misspelling<TAB>word` of PAIRS.tsv takes the word's place in a sentence of the texts, picked
with a fixed seed. It is then checked there, and alone.
"""

import json
import random
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

BLOOMSPELL = Path(__file__).resolve().parents[2] / "bloomspell"
REACH = 40


def share_right(cases: list[tuple[str, str, str]]) -> float:
    """Takes each line, its misspelling and the word that was meant."""
    text = "".join(f". {line} .\n" for line, _, _ in cases)
    command = [str(BLOOMSPELL), "check", "-", "--format", "json"]
    output = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True).stdout
    rows = (json.loads(line) for line in output.splitlines())
    first = {(row["line"], row["word"]): "".join(row["suggestions"][:1]).lower() for row in rows}
    right = (first.get((n, typo)) == word.lower() for n, (_, typo, word) in enumerate(cases, 1))
    return sum(right) / len(cases)


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    text = " ".join(w for name in sys.argv[2:] for w in Path(name).read_text("latin-1").split())
    places = defaultdict(list)
    for match in re.finditer(r"(?<= )[A-Za-z']+(?=[,.;:!?]? )", text):
        places[match[0].lower()].append(match.span())
    pick = random.Random(1)
    planted = []
    for line in Path(sys.argv[1]).read_text("utf-8").splitlines():
        typo, word = line.split("\t")
        if word.lower() in places:
            start, end = pick.choice(places[word.lower()])
            before, after = text[max(0, start - REACH): start], text[end: end + REACH]
            planted.append((before + typo + after, typo, word))
    alone = share_right([(typo, typo, word) for _, typo, word in planted])
    print(f"{len(planted):,} planted: {alone:.1%} alone, {share_right(planted):.1%} in context")


if __name__ == "__main__":
    main()
