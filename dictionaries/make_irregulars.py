#!/usr/bin/env python3
"""List the misspellings that a regular ending makes of an irregular English word.

WordNet's exception lists give the irregular forms. See README.md beside this file.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
WORDNET = Path("/usr/share/wordnet")
RESOURCES = HERE.parent / "src/english/src/main/resources/org/bloomspell"
OUTPUT = RESOURCES / "english/english-irregulars.txt"
CREDIT = """\
# A regular ending on an irregular word, then the forms meant, the likeliest first.
# Made by dictionaries/make_irregulars.py from WordNet 3.0, Copyright 2006 by Princeton University.
# All rights reserved. Its terms are in wordnet.txt, among the licences.
"""


def with_ending(word: str, ending: str) -> set[str]:
    """Return each way in which a writer might join an ending to a word."""
    if ending == "s":
        ways = {word + "es"} if re.search("(s|x|z|ch|sh|o)$", word) else set()
        ways |= set() if word.endswith("s") else {word + "s"}
    else:
        ways = {word.removesuffix("e") + ending}
        if re.search("(qu|[^aeiou])[aeiou][^aeiouwxy]$", word):
            ways.add(word + word[-1] + ending)
    if re.search("[^aeiou]y$", word):
        ways.add(word[:-1] + ("ies" if ending == "s" else "i" + ending))
    return ways


def exceptions(part: str) -> Iterator[tuple[str, str]]:
    """Yield each base and its inflected form."""
    for line in (WORDNET / f"{part}.exc").read_text().splitlines():
        form, *bases = line.split()
        yield from ((base, form) for base in bases if base != form)


def irregular_forms(known: set[str]) -> Iterator[tuple[str, str, str]]:
    """Yield each base, the regular ending, and the form that stands in its place."""
    for base, form in exceptions("noun"):
        yield base, "s", form
    for base, form in exceptions("adj"):
        yield base, "est" if form.endswith("st") else "er", form
    has_past = set()
    for base, form in exceptions("verb"):
        if form == base + "d" or not re.search("(ing|[^a]s|^am|^are|^has)$", form):
            has_past.add(base)
            yield base, "ed", form
    # WordNet has no entry for a past that is spelled as the present is, as in "set".
    for line in (WORDNET / "index.verb").read_text().splitlines():
        verb = line.split(" ")[0]
        if verb.endswith(("t", "d")) and verb not in has_past and with_ending(verb, "ing") & known:
            if not with_ending(verb, "ed") & known:
                yield verb, "ed", verb


def is_participle(form: str) -> bool:
    return re.search("([ewr]n|ne|ain|u(n[gk]?|m))$", form) is not None


def main() -> None:
    known: set[str] = set()
    for name in ("en_US", "en_GB"):
        known |= set(json.loads((HERE / f"{name}.json").read_text(encoding="utf-8")))
    meant: defaultdict[str, set[str]] = defaultdict(set)
    for base, ending, form in irregular_forms(known):
        # A doubled letter or an -ies is an exception to WordNet, but is only spelling.
        if base in known and form in known and form not in with_ending(base, ending):
            # The ending is also put on the irregular form, as in "childrens". bloomspell:ignore
            looks_inflected = form.endswith((ending, "ed")) or (ending == "ed" and form[-1] == "n")
            twice = set() if looks_inflected else with_ending(form, ending)
            for typed in (with_ending(base, ending) | twice) - known:
                meant[typed].add(form)
    # An -ed stands for the simple past more often than for the participle, so that comes last.
    lines = (
        " ".join([typed, *sorted(sorted(forms), key=is_participle)]) + "\n"
        for typed, forms in sorted(meant.items())
    )
    OUTPUT.write_text(CREDIT + "".join(lines), encoding="utf-8")
    # The database begins with its own terms, on numbered lines.
    terms = re.findall(r"(?m)^  \d+ (.*?) *$", (WORDNET / "index.verb").read_text())
    (HERE / "licenses/wordnet.txt").write_text("\n".join(terms) + "\n")


if __name__ == "__main__":
    main()
