#!/usr/bin/env python3
"""Measure how many wrong real words a checker finds, and how many false alarms it raises.

usage: real_words.py TEXT... [-- COMMAND...]

Each TEXT is edited prose, with a paragraph on every other line. About one word in 200 is swapped,
with a fixed seed, for one of the 3,000 commonest words: half for one that sounds the same, and half
for one that is one edit away. COMMAND takes a folder, and prints JSON rows as the default does,
which is `bloomspell check --real-words --format json`. Needs Debian's `pocketsphinx-en-us`.
"""

import json
import random
import re
import string
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOUNDS = Path("/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict")
COMMON = 3000
WORDS_AN_ERROR = 200
LINES_A_PAGE = 60
WORD = re.compile(r"(?<![^\s])[a-z]+(?:'[a-z]+)?(?=[,.;:!?]?(?:\s|$))")
Place = tuple[int, int]


def single_edits(word: str) -> set[str]:
    letters = [*string.ascii_lowercase, "'", ""]
    cuts = [(word[:at], word[at:]) for at in range(len(word) + 1)]
    edits = {head + new + tail[skip:] for head, tail in cuts for new in letters for skip in (0, 1)}
    return edits | {head + tail[1] + tail[0] + tail[2:] for head, tail in cuts if len(tail) > 1}


class Confusions:
    """The common words that a word may be mistaken for."""

    def __init__(self) -> None:
        counts: dict[str, int] = json.loads((ROOT / "dictionaries/en_US.json").read_text("utf-8"))
        words = [word for word in counts if word.islower() and (len(word) > 1 or word == "a")]
        self.common = set(sorted(words, key=lambda word: -counts[word])[:COMMON])
        self.sounds: dict[str, list[str]] = defaultdict(list)
        self.spellings: dict[str, set[str]] = defaultdict(set)
        for line in SOUNDS.read_text("utf-8").splitlines():
            word, sound = re.sub(r"\(\d\)", "", line).split(" ", 1)
            self.sounds[word].append(sound)
            self.spellings[sound] |= {word} & self.common

    def of(self, word: str, by_sound: bool) -> list[str]:
        if by_sound:
            return sorted({w for each in self.sounds[word] for w in self.spellings[each]} - {word})
        return sorted((single_edits(word) & self.common) - {word})


def seed(lines: list[str], confusions: Confusions) -> tuple[list[str], list[Place]]:
    """Returns the lines with at most one error each, and the places. Every other is by sound."""
    pick = random.Random(1)
    seeded, places, due = [], list[Place](), 0
    for number, line in enumerate(lines, 1):
        due += len(line.split())
        by_sound = len(places) % 2 == 0
        words = WORD.finditer(line if due >= WORDS_AN_ERROR else "")
        if choices := [word for word in words if confusions.of(word[0], by_sound)]:
            word = pick.choice(choices)
            wrong = pick.choice(confusions.of(word[0], by_sound))
            line = line[: word.start()] + wrong + line[word.end():]
            places.append((number, word.start() + 1))
            due = 0
        seeded.append(line)
    return seeded, places


def findings(command: list[str], lines: list[str]) -> set[Place]:
    """Cuts the text into pages, since a long file would tell the checker more than is usual."""
    with tempfile.TemporaryDirectory() as folder:
        for first in range(0, len(lines), LINES_A_PAGE):
            page = "\n".join(lines[first: first + LINES_A_PAGE])
            Path(folder, f"{first}.md").write_text(page + "\n", "utf-8")
        output = subprocess.run([*command, folder], stdout=subprocess.PIPE, text=True).stdout
    rows = (row for row in map(json.loads, output.splitlines()) if row.get("realWord"))
    return {(int(Path(row["file"]).stem) + row["line"], row["column"]) for row in rows}


def main() -> None:
    arguments = sys.argv[1:]
    own = [str(ROOT / "bloomspell"), "check", "--real-words", "--format", "json"]
    end = arguments.index("--") if "--" in arguments else len(arguments)
    texts, command = map(Path, arguments[:end]), arguments[end + 1:] or own
    if end == 0:
        sys.exit(__doc__)
    confusions = Confusions()
    print("| Text | Words | Found | By sound | By one edit | False alarms in 10,000 words |")
    for text in texts:
        lines = text.read_text("utf-8").split("\n")
        words = sum(len(line.split()) for line in lines)
        seeded, places = seed(lines, confusions)
        found = findings(command, seeded)
        kinds = (places, places[::2], places[1::2])
        shares = " | ".join(f"{len(found & set(kind)) / len(kind):.1%}" for kind in kinds)
        alarms = 10_000 * len(findings(command, lines)) / words
        print(f"| {text.stem} | {words:,} | {shares} | {alarms:.2f} |", flush=True)


if __name__ == "__main__":
    main()
