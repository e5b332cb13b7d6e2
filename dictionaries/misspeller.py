"""Misspells English words as people do: by ear, and by slips of the hand."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable

from pronounced import Unit, is_vowel

# Sounds that are heard as one another.
ALIKE = [group.split() for group in """
P B|T D|K G|F V|S Z|M N|N NG|SH CH|CH JH|SH ZH|TH F|DH V|S SH|IH EH IY AH|AE EH AH EY|AA AO AH OW
|UH UW AH OW|AY IH|ER AH|ER R|AW OW AO""".split("|")]
FAINT = ("AH", "IH", "ER", "R", "L", "N", "T")
ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
STRAY_LETTERS = "eeeeeaaiiourrnnsstlh"

ANOTHER_ERROR = 0.2
AT_THE_START = 0.3
# People try a rare spelling of a sound more often than it occurs.
FLATTENING = 0.7


def neighbours(key: str) -> list[str]:
    row = next(number for number, keys in enumerate(ROWS) if key in keys)
    at = ROWS[row].index(key)
    near = ((0, -1), (0, 1), (-1, 0), (-1, 1), (1, -1), (1, 0))
    return [ROWS[row + down][at + right] for down, right in near
            if 0 <= row + down < len(ROWS) and 0 <= at + right < len(ROWS[row + down])]


def is_doubled(letters: str) -> bool:
    return len(letters) > 1 and letters[0] == letters[1]


def place(index: int, length: int) -> str:
    return "first" if index == 0 else "last" if index == length - 1 else "inner"


class Misspeller:
    """Each error changes the letters of one sound, or of two for a swap."""

    def __init__(self, words: dict[str, list[Unit]], seed: int) -> None:
        self.random = random.Random(seed)
        seen: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for units in words.values():
            for index, (sound, letters) in enumerate(units):
                seen[sound, place(index, len(units))][letters] += 1
        self.spellings = {
            key: {text: n**FLATTENING for text, n in counts.items() if n > 2 + counts.total() / 400}
            for key, counts in seen.items()
        }
        self.sounds: list[str] = []
        self.typed: list[str] = []
        # Each error has a share, and says how prone each sound and its letters are to it.
        self.errors: list[tuple[Callable[[int], None], float, Callable[[str, str], float]]] = [
            (self.respell, 5.5, lambda sound, _: 1.8 if is_vowel(sound) else 1),
            (self.mishear, 1.2, lambda sound, _: 1.8 if is_vowel(sound) else 1),
            (self.swallow, 0.8, lambda sound, _: 3 if sound in FAINT else 1),
            (self.double, 5, lambda _, letters: 4 if is_doubled(letters) else 1),
            (self.swap, 3, lambda sound, letters: 4 if is_vowel(sound) and letters[1:] else 1),
            (self.omit, 2, lambda *_: 1),
            (self.insert, 0.8, lambda *_: 1),
            (self.add_silent_e, 0.3, lambda *_: 1),
            (self.miss_key, 0.3, lambda *_: 1),
        ]

    def misspell(self, units: list[Unit]) -> list[str]:
        """Returns what is typed for each sound."""
        self.sounds, self.typed = [sound for sound, _ in units], [letters for _, letters in units]
        for _ in range(30):
            before = "".join(self.typed)
            error, _share, prone = self.random.choices(self.errors, [e[1] for e in self.errors])[0]
            weights = [prone(*unit) * (1 if i else AT_THE_START) for i, unit in enumerate(units)]
            at = self.random.choices(range(len(units)), weights)[0]
            if self.typed[at]:
                error(at)
            if "".join(self.typed) != before and self.random.random() > ANOTHER_ERROR:
                break
        return self.typed

    def spell(self, at: int, sound: str) -> None:
        if ways := self.spellings.get((sound, place(at, len(self.typed)))):
            self.typed[at] = self.random.choices(list(ways), list(ways.values()))[0]

    def respell(self, at: int) -> None:
        self.spell(at, self.sounds[at])

    def mishear(self, at: int) -> None:
        sound = self.sounds[at]
        others = [other for group in ALIKE if sound in group for other in group if other != sound]
        self.spell(at, self.random.choice(others or [sound]))

    def swallow(self, at: int) -> None:
        self.typed[at] = ""

    def double(self, at: int) -> None:
        letters = self.typed[at]
        if is_doubled(letters):
            self.typed[at] = letters[1:]
        elif at and letters[0] not in "aiuhjkqvwxy":
            if self.typed[at - 1][-1:] in "aeiouy" or self.random.random() < 0.1:
                self.typed[at] = letters[0] + letters

    def swap(self, at: int) -> None:
        letters = self.typed[at]
        if len(letters) > 1 and self.random.random() < 0.8:
            i = self.random.randrange(len(letters) - 1)
            self.typed[at] = letters[:i] + letters[i + 1] + letters[i] + letters[i + 2:]
        elif at + 1 < len(self.typed) and (after := self.typed[at + 1]):
            self.typed[at:at + 2] = letters[:-1] + after[0], letters[-1] + after[1:]

    def change_letter(self, at: int, change: Callable[[str], str]) -> None:
        letters = self.typed[at]
        i = self.random.randrange(len(letters))
        self.typed[at] = letters[:i] + change(letters[i]) + letters[i + 1:]

    def omit(self, at: int) -> None:
        self.change_letter(at, lambda _: "")

    def miss_key(self, at: int) -> None:
        self.change_letter(at, lambda key: self.random.choice(neighbours(key)))

    def insert(self, at: int) -> None:
        beside = self.random.random() < 0.2
        self.change_letter(
            at, lambda key: key + self.random.choice(neighbours(key) if beside else STRAY_LETTERS))

    def add_silent_e(self, _: int) -> None:
        self.typed[-1] = "es" if self.typed[-1] == "s" else self.typed[-1] + "e"
