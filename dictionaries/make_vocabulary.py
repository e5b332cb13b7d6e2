#!/usr/bin/env python3
"""Make the wide vocabulary of `typos`, and its letter model. See README.md beside this file.

usage: make_vocabulary.py COUNTS.tsv [FOLDER]

COUNTS.tsv is what count_sources.py prints. FOLDER keeps the npm packages between runs.
"""

import gzip
import itertools
import math
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from make_lists import HERE, SCOWL, read_weights, spoken_shares, unpack

RESOURCES = HERE.parent / "src/english/src/main/resources/org/bloomspell"
WRITER = HERE.parent / "src/benchmark/java/org/bloomspell/benchmark/TableWriter.java"
MISSPELLINGS = Path("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt")
CSPELL = """
aws@4.0.17 companies@3.2.14 cpp@7.2.1 csharp@4.0.8 css@4.1.2 data-science@2.0.17 docker@1.1.17
dotnet@5.0.15 filetypes@3.0.18 fonts@4.0.6 fullstack@3.2.9 git@3.1.1 golang@6.0.30 html@4.0.16
java@5.0.12 k8s@1.0.13 kotlin@1.1.1 latex@5.1.0 lorem-ipsum@4.0.5 lua@4.0.8 node@5.0.9 npm@5.2.59
people-names@1.1.16 php@4.1.3 powershell@5.0.17 public-licenses@2.0.17 python@4.5.4 ruby@5.1.4
rust@4.1.2 scala@5.0.11 shell@1.2.0 sql@2.2.1 swift@2.0.6 typescript@3.2.3 win32@2.0.10
""".split()
WORD = re.compile(r"[A-Z]?[a-z]{2,}|[A-Z]{3,}(?![a-z])")
# Vocabulary.java reads the levels that these set.
COMMON_SIZE, LARGEST_SIZE = 60, 80
USED_LEVELS = 6
# With 18 numbers in use, one absent word in a thousand gets one of them.
BITS = 14
LETTERS = "abcdefghijklmnopqrstuvwxyz_"


def table(bits: int, numbers: dict[str, int]) -> bytes:
    jar = HERE.parent / "target/bloomspell-cli.jar"
    command = ["java", "-cp", str(jar), str(WRITER), str(bits)]
    lines = "".join(f"{key}\t{number}\n" for key, number in numbers.items())
    return subprocess.run(command, input=lines.encode(), stdout=subprocess.PIPE, check=True).stdout


def scowl(largest: int) -> set[str]:
    """Every spelling, but for the third class of variants, which most people take for errors."""
    lists = (path for path in SCOWL.iterdir() if not path.name.startswith("variant_3"))
    files = (path for path in lists if int(path.suffix[1:]) <= largest)
    words = (word.lower() for path in files for word in path.read_text("utf-8").split())
    return {word for word in words if re.fullmatch(r"[a-z]{3,}|[a-z]+n't", word)}


def cspell(folder: Path) -> set[str]:
    words: set[str] = set()
    licences: dict[str, list[str]] = {}
    for name in CSPELL:
        package = unpack(f"@cspell/dict-{name}", folder)
        licences.setdefault((package / "LICENSE").read_text("utf-8").strip(), []).append(name)
        for path in package.rglob("*.txt*"):
            data = path.read_bytes()
            text = (gzip.decompress(data) if path.suffix == ".gz" else data).decode()
            for line in text.splitlines():
                if line.isascii() and not line.startswith(("#", "!")):
                    words.update(word.lower() for word in WORD.findall(line) if len(word) > 2)
    (HERE / "licenses/cspell-dicts.txt").write_text(
        "\n".join(f"== {' '.join(names)}\n\n{text}\n" for text, names in licences.items()), "utf-8"
    )
    return words


def vocabulary(used: dict[str, int], folder: Path) -> dict[str, int]:
    """Lists and source code hold misspellings too, so the known ones are taken out."""
    wrong = {line.split("->")[0] for line in MISSPELLINGS.read_text("utf-8").splitlines()}
    common = scowl(COMMON_SIZE)
    # Speech has many names that the lists lack.
    spoken = {word for word in spoken_shares() if re.fullmatch("[a-z]{3,}", word)}
    listed = (scowl(LARGEST_SIZE) | cspell(folder) | spoken) - wrong | common
    numbers = Counter({word: USED_LEVELS * (2 if word in common else 1) for word in listed})
    for word in used.keys() - (wrong - common):
        numbers[word] += min(USED_LEVELS - 1, used[word].bit_length())
    return numbers


def letter_model(words: Iterable[str]) -> str:
    """Smooths each count of three letters towards that of the last two."""
    marked = [f"__{word}_" for word in words if word.isalpha()]
    seen = Counter(w[i: i + n] for w in marked for n in (2, 3) for i in range(len(w) - n + 1))
    lines = [
        "# After two letters, the cost of each of a to z and _ (a word's edge), in thirds of a",
        "# nat, as a digit of base 36. dictionaries/make_vocabulary.py writes it.",
    ]
    for first, second in itertools.product(LETTERS, repeat=2):
        short = [seen[second + c] + 0.5 for c in LETTERS]
        long = [seen[first + second + c] + 10 * s / sum(short) for c, s in zip(LETTERS, short)]
        costs = (min(35, round(-3 * math.log(count / sum(long)))) for count in long)
        lines.append(f"{first}{second} " + "".join(("0123456789" + LETTERS)[c] for c in costs))
    return "\n".join(lines) + "\n"


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    used = read_weights(sys.argv[1])
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[2] if len(sys.argv) > 2 else scratch)
        (RESOURCES / "english/vocabulary.table").write_bytes(table(BITS, vocabulary(used, folder)))
    model = letter_model(word for word, weight in used.items() if weight >= 4)
    (RESOURCES / "english/letters.txt").write_text(model, "utf-8")


if __name__ == "__main__":
    main()
