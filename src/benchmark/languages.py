#!/usr/bin/env python3
"""Set Bloomspell beside Hunspell in every language that is installed, or in those named.

usage: languages.py [--skip-suggestions] [DICTIONARY...]

It prints a row of a table for each, and on standard error some of the words that differ. The text
is Debian's installation guide and translated messages. Where those have few words in a language,
forms made from the dictionary's own stems and rules are added. Needs hunspell, and its library.
"""

import ctypes
import ctypes.util
import gettext
import html
import os
import random
import re
import subprocess
import sys
import tempfile
import time
import unicodedata
from collections import Counter, defaultdict
from pathlib import Path

BLOOMSPELL = str(Path(__file__).resolve().parents[2] / "bloomspell")
INSTALLED = Path("/usr/share/hunspell")
GUIDE = Path("/usr/share/doc/installation-guide-amd64")
ENOUGH_WORDS, TYPOS, SUGGESTED, RUNNING_WORDS = 3000, 5000, 150, 200_000
HEADING = """\
| Dictionary | Stored as | Refused | Passed | Size | First use | Speed | First right |
|---|---|---|---|---|---|---|---|"""


class Hunspell:
    """The library, which unlike the command takes a word as it is given."""

    def __init__(self, name: str) -> None:
        self.library = ctypes.CDLL(ctypes.util.find_library("hunspell-1.7"))
        self.library.Hunspell_create.restype = ctypes.c_void_p
        self.library.Hunspell_get_dic_encoding.restype = ctypes.c_char_p
        files = (bytes(INSTALLED / f"{name}.{ending}") for ending in ("aff", "dic"))
        self.handle = ctypes.c_void_p(self.library.Hunspell_create(*files))
        declared = self.library.Hunspell_get_dic_encoding(self.handle).decode()
        self.encoding = declared.replace("microsoft-", "").replace("TIS620-2533", "tis-620")

    def knows(self, word: str) -> bool:
        return bool(self.library.Hunspell_spell(self.handle, word.encode(self.encoding, "replace")))

    def first_suggestion(self, word: str) -> str:
        found = ctypes.POINTER(ctypes.c_char_p)()
        typed = word.encode(self.encoding, "replace")
        count = self.library.Hunspell_suggest(self.handle, ctypes.byref(found), typed)
        return composed(found[0].decode(self.encoding)) if count else ""


def composed(word: str) -> str:
    return unicodedata.normalize("NFC", word)


def real_words(name: str) -> list[str]:
    language = {"sr_Latn_RS": "sr@latin", "pt_BR": "pt_BR"}.get(name, name.split("_")[0])
    texts = [page.read_text("utf-8") for page in sorted((GUIDE / language).glob("*.html"))]
    for path in sorted(Path("/usr/share/locale", language, "LC_MESSAGES").glob("*.mo")):
        try:
            with open(path, "rb") as catalog:
                texts += vars(gettext.GNUTranslations(catalog))["_catalog"].values()
        except (OSError, ValueError, LookupError):
            print(f"{path} cannot be read", file=sys.stderr)
    text = composed(html.unescape(re.sub(r"<[^>]*>", " ", " ".join(texts))))
    spaces = {ord(c): " " for c in set(text) if unicodedata.category(c)[0] not in "LM"}
    return [word for word in text.translate(spaces).split() if len(word) > 1]


def generated_words(name: str, encoding: str, chance: random.Random) -> list[str]:
    """Puts any affix on any stem that it fits. Hunspell then says which of these are words."""
    affixes = defaultdict(list)
    for line in (INSTALLED / f"{name}.aff").read_text(encoding, "replace").splitlines():
        kind, _, strip, add, *condition = [*line.split(), "", "", "", ""]
        if kind in ("PFX", "SFX") and condition[0]:
            affixes[kind].append((strip.strip("0"), add.split("/")[0].strip("0")))
    lines = (INSTALLED / f"{name}.dic").read_text(encoding, "replace").splitlines()[1:]
    words = []
    for line in chance.sample(lines, min(len(lines), ENOUGH_WORDS)):
        stem = re.split(r"[/\s]", line)[0]
        words.append(stem)
        for kind, rules in affixes.items():
            for strip, add in chance.choices(rules, k=15):
                if kind == "SFX" and stem.endswith(strip):
                    words.append(stem.removesuffix(strip) + add)
                elif kind == "PFX" and stem.startswith(strip):
                    words.append(add + stem.removeprefix(strip))
    letters = (composed(word) for word in words if len(word) > 1)
    return [word for word in letters if all(unicodedata.category(c)[0] in "LM" for c in word)]


def mistype(word: str, alphabet: str, chance: random.Random) -> str:
    """Drops, adds, changes or swaps a letter. In Korean that is a letter within a syllable."""
    letters = keys(word)
    at, other = chance.randrange(len(letters)), chance.choice(alphabet)
    swapped = letters[at + 1:at + 2] + letters[at]
    length, text = chance.choice([(1, ""), (0, other), (1, other), (2, swapped)])
    return composed(letters[:at] + text + letters[at + length:])


def keys(word: str) -> str:
    return unicodedata.normalize("NFD", word) if "\uac00" <= word[0] <= "\ud7a3" else word


def run(command: list[str], words: list[str], cache: str) -> tuple[list[list[str]], float]:
    settings = {"XDG_CACHE_HOME": cache, "JAVA_OPTS": "-Xmx1g", "LC_ALL": "C.UTF-8"}
    start = time.perf_counter()
    done = subprocess.run(
        command, input="\n".join(words) + "\n", capture_output=True, encoding="utf-8",
        errors="replace", env={**os.environ, **settings},
    )
    if done.returncode > 1:
        raise RuntimeError(done.stderr.strip())
    return [line.split("\t") for line in done.stdout.split("\n")], time.perf_counter() - start


def measure(name: str, suggesting: bool, cache: str) -> str:
    chance, theirs = random.Random(1), Hunspell(name)
    ours = ["-d", str(INSTALLED / f"{name}.dic")]
    first_use = run([BLOOMSPELL, "query", *ours], ["a"], cache)[1]
    files = list(Path(cache).glob(f"bloomspell/dictionaries/{name}-*/*"))
    source = sum((INSTALLED / f"{name}.{ending}").stat().st_size for ending in ("aff", "dic"))
    size = sum(file.stat().st_size for file in files) / source
    rows = run([BLOOMSPELL, "info", ours[1]], [], cache)[0]
    stored = "stems" if any(fields[0].split()[:1] == ["stems"] for fields in rows) else "forms"

    text = real_words(name)
    good = Counter({word: uses for word, uses in Counter(text).items() if theirs.knows(word)})
    if len(good) < ENOUGH_WORDS:
        made = list(filter(theirs.knows, generated_words(name, theirs.encoding, chance)))
        good.update(made)
        text = [word for word in text if word in good] + made
    words = sorted(good)
    alphabet = "".join(keys(word) for word in words).lower()
    meant = {mistype(word, alphabet, chance): word for word in chance.choices(words, k=TYPOS)}
    bad = [typo for typo in meant if len(typo) > 2 and not theirs.knows(typo)]
    answers = run([BLOOMSPELL, "query", *ours], words + bad, cache)[0]
    known = {fields[0] for fields in answers if fields[-1] == "known"}
    refused = Counter({word: uses for word, uses in good.items() if word not in known})
    passed = [typo for typo in bad if typo in known]
    print(name, "refused", refused.most_common(8), "passed", passed[:8], file=sys.stderr)

    running = (text * (RUNNING_WORDS // len(text) + 1))[:RUNNING_WORDS]
    lines = [" ".join(running[at:at + 10]) for at in range(0, len(running), 10)]
    our_time = run([BLOOMSPELL, "check", "--format", "list", *ours], lines, cache)[1]
    their_time = run(["hunspell", "-l", "-d", str(INSTALLED / name)], lines, cache)[1]

    typos = [typo for typo in bad if typo not in known][:SUGGESTED * suggesting]
    rows = run([BLOOMSPELL, "suggest", "-n", "1", *ours], typos, cache)[0] if typos else []
    our_first = sum(meant.get(fields[0]) == fields[-1] for fields in rows)
    their_first = sum(theirs.first_suggestion(typo) == meant[typo] for typo in typos)
    return (
        f"| `{name}` | {stored} | {refused.total() / good.total():.2%}"
        f" | {len(passed) / len(bad):.2%} | {size:.2f} | {first_use:.1f} s"
        f" | {their_time / our_time:.1f} | {our_first} / {their_first} |"
    )


def main() -> None:
    names = [name for name in sys.argv[1:] if not name.startswith("--")] or [
        path.stem for path in sorted(INSTALLED.glob("*.dic"))
        if path.with_suffix(".aff").exists()
        and not (path.is_symlink() and path.resolve().parent == INSTALLED)
    ]
    print(HEADING)
    with tempfile.TemporaryDirectory() as cache:
        run([BLOOMSPELL, "query"], ["a"], cache)
        for name in names:
            try:
                print(measure(name, "--skip-suggestions" not in sys.argv, cache), flush=True)
            except RuntimeError as failure:
                print(f"| `{name}` | {failure} |", flush=True)


if __name__ == "__main__":
    main()
