"""Finds the mistakes between a typed text and its clean twin, and makes mistakes in clean text."""

import difflib
import random
import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from misspeller import neighbours

WORD = re.compile(r"[^\W_]+(?:['’][^\W_]+)*")
# How many typed words may stand for how many meant ones.
SHAPES = [(1, 1), (2, 2), (1, 0), (0, 1), *((1, n) for n in range(2, 9)),
          *((n, 1) for n in range(2, 15))]
LARGEST_BLOCK = 400
MISREAD = [pair.split(":") for pair in "h:li u:ii m:rn d:cl e:c i:l l:1 i:1 o:0 s:5 n:u".split()]
# Ways to spoil a word, each with its chance.
Errors = Sequence[tuple[Callable[[str], str], float]]


class Mistake(NamedTuple):
    """What was meant by a range of the typed text. It is empty if no corrector could know."""

    start: int
    end: int
    meant: str


def distance(a: str, b: str) -> int:
    row = list(range(len(b) + 1))
    for i, letter in enumerate(a, 1):
        above, row = row, [i]
        for j, other in enumerate(b, 1):
            row.append(min(above[j] + 1, row[-1] + 1, above[j - 1] + (letter != other)))
    return row[-1]


def pair_up(typed: list[str], meant: list[str]) -> list[tuple[int, int, str]]:
    """Cuts two runs of words into the pieces that match best. Gives ranges of the typed ones."""
    best: dict[tuple[int, int], tuple[float, list[tuple[int, int, str]]]] = {(0, 0): (0, [])}
    for i in range(len(typed) + 1):
        for j in range(len(meant) + 1):
            for taken, given in SHAPES if (i, j) in best else []:
                ours, theirs = "".join(typed[i:i + taken]), "".join(meant[j:j + given])
                if i + taken > len(typed) or j + given > len(meant) or (
                        taken + given > 2 and abs(len(ours) - len(theirs)) > 2):
                    continue
                cost = best[i, j][0] + distance(ours, theirs) + 0.3 * (taken + given) ** 1.1
                if (i + taken, j + given) not in best or cost < best[i + taken, j + given][0]:
                    piece = (i, i + taken, " ".join(meant[j:j + given]))
                    best[i + taken, j + given] = (cost, [*best[i, j][1], piece])
    return best[len(typed), len(meant)][1]


def find(typed: str, clean: str) -> list[Mistake]:
    places = list(WORD.finditer(typed))
    ours = [word[0].lower().replace("’", "'") for word in places]
    theirs = WORD.findall(clean.lower().replace("’", "'"))
    found = []
    blocks = difflib.SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes()
    for kind, i, i_end, j, j_end in blocks:
        if kind != "equal":
            small = (i_end - i) * (j_end - j) <= LARGEST_BLOCK
            pieces = pair_up(ours[i:i_end], theirs[j:j_end]) if small else [(0, i_end - i, "")]
            found += [Mistake(places[i + first].start(), places[i + last - 1].end(), meant)
                      for first, last, meant in pieces
                      if first < last and " ".join(ours[i + first:i + last]) != meant]
    return found


class Typist:
    """Makes the mistakes that need no knowledge of a language."""

    def __init__(self, sample: str, seed: int) -> None:
        self.random = random.Random(seed)
        letters = [letter for letter in sample.lower() if letter.isalpha()]
        self.letters = sorted(c for c in set(letters) if letters.count(c) > len(letters) / 2000)

    def slip(self, word: str) -> str:
        """Any letter for any other, one too many, one too few, or two swapped."""
        at, letter = self.random.randrange(len(word)), self.random.choice(self.letters)
        head, tail = word[:at], word[at + 1:]
        slips = [head + (letter.upper() if word[at].isupper() else letter) + tail,
                 head + word[at] + letter + tail, head + tail,
                 head + tail[:1] + word[at] + tail[1:] if at or word.islower() else word]
        return self.random.choices(slips, [5, 1, 1, 1])[0] or word

    def typo(self, word: str) -> str:
        """As people type: the next key, a lost accent, a double letter, a swap or a lost letter."""
        apart = unicodedata.normalize("NFD", word)
        bare = "".join(c for c in apart if not unicodedata.combining(c))
        if bare != word and bare.isascii() and self.random.random() < 0.5:
            return bare
        at = self.random.randrange(1, len(word)) if len(word) > 1 else 0
        head, letter, tail = word[:at], word[at], word[at + 1:]
        keys = neighbours(letter) if "a" <= letter <= "z" else self.letters
        typos = [head + self.random.choice(keys) + tail, head + tail, head + 2 * letter + tail,
                 head + tail[:1] + letter + tail[1:], re.sub(r"(.)\1|['’]", r"\1", word, count=1)]
        return self.random.choices(typos, [3, 3, 1, 3, 3])[0] or word

    def misread(self, word: str) -> str:
        choices = [(at, seen) for at, c in enumerate(word) for own, seen in MISREAD if c == own]
        at, seen = self.random.choice(choices) if choices else (0, word[0])
        return word[:at] + seen + word[at + 1:]

    def spaced(self, word: str) -> str:
        at = self.random.randrange(len(word))
        return f"{word[:at]} {word[at:]}" if at and len(word) > 3 and word.isalpha() else word

    def with_moved_space(self, line: str) -> str:
        gaps = [gap.start() for gap in re.finditer(r"(?<=[a-z]{3}) (?=[a-z]{3})", line)]
        if not gaps:
            return line
        at = self.random.choice(gaps) - self.random.randrange(2)
        return line[:at] + line[at + 1] + line[at] + line[at + 2:]

    def spoil(self, line: str, errors: Errors,
              lost_spaces: float = 0, lost_hyphens: float = 0.25) -> str:
        """Each error has its chance in a word of five letters. A longer word has more."""
        def spoiled(match: re.Match[str]) -> str:
            word = match[0]
            for error, chance in errors:
                if self.random.random() < chance * len(word) / 5 and " " not in word:
                    word = error(word)
            return word
        line = re.sub(r"[^\W\d_]+(?:'[^\W\d_]+)*", spoiled, line)
        chances = {" ": lost_spaces, "-": lost_hyphens if errors else 0}
        return re.sub(r"(?<=[^\W\d_])[ -](?=[^\W_])",
                      lambda gap: gap[0] * (self.random.random() >= chances[gap[0]]), line)
