#!/usr/bin/env python3
"""Make the list that keeps `correct` from changing rare words and names. See README.md."""

import re
from collections import Counter

from make_lists import SCOWL, spoken_shares
from make_vocabulary import COMMON_SIZE, LARGEST_SIZE, MISSPELLINGS, RESOURCES, table
from pronounced import DICTIONARY

# WideList.java reads these kinds. A word's number is twice its kind, plus 1 if speech has it.
COMMON_WORD, RARE_WORD, VERY_RARE_WORD, NAME = 1, 2, 3, 4
# With ten numbers in use, about one absent word in a thousand gets one of them.
BITS = 13
WORD = re.compile(r"[^\W\d_]{2,}")


def kinds() -> dict[str, int]:
    """A word that is in several lists gets the first of its kinds."""
    surnames = (line.split()[0] for line in DICTIONARY.read_text("utf-8").splitlines())
    found = dict.fromkeys(surnames, NAME)
    for path in SCOWL.iterdir():
        size = int(path.suffix[1:])
        if size <= LARGEST_SIZE and not path.name.startswith("variant_3"):
            kind = (NAME if "-words." not in path.name else COMMON_WORD if size <= COMMON_SIZE
                    else RARE_WORD if size < LARGEST_SIZE else VERY_RARE_WORD)
            for word in path.read_text("utf-8").lower().split():
                found[word] = min(kind, found.get(word, NAME))
    return found


def main() -> None:
    wrong = {line.split("->")[0] for line in MISSPELLINGS.read_text("utf-8").splitlines()}
    numbers = Counter({word: 2 * kind for word, kind in kinds().items()})
    numbers.update(spoken_shares().keys())
    # Common words are kept too, since a dictionary of a user's own text lacks many of them.
    kept = {word: number for word, number in sorted(numbers.items())
            if WORD.fullmatch(word) and (word not in wrong or number // 2 == COMMON_WORD)}
    (RESOURCES / "english/wide-list.table").write_bytes(table(BITS, kept))


if __name__ == "__main__":
    main()
