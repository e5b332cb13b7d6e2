#!/usr/bin/env python3
"""Fit the typo model, and score it on repositories left out of the training.

usage: train_typos.py FIXES.tsv TREES [FOLDS]

FIXES.tsv has the columns repository, typo and fix. TREES holds each repository as OWNER+NAME, with
its typos in place; src/benchmark/typos.py makes both. The model learned without each repository
goes under FOLDS/OWNER+NAME, which can be put before the jar on the class path. Each starts from
nothing. Needs numpy, and codespell's list.
"""

import csv
import itertools
import os
import subprocess
import sys
from collections import Counter
from pathlib import Path

import numpy as np

from make_vocabulary import MISSPELLINGS, RESOURCES
from make_lists import HERE
from typo_model import UNMARKED, UNMARKED_JARGON, Floats, Samples, first_test, regression

MODEL = "check/typos/model.tsv"
SAMPLER = HERE.parent / "src/benchmark/java/org/bloomspell/benchmark/TypoSamples.java"
SHORTEST_LISTED = 6
PLACES_A_WORD = 3
HEADING = """\
# The typo model, which train_typos.py writes. Feature.java lists the features.
# word:   a weight of the first test of whether to search for a word's corrections.
# place:  a weight of the second test, which also sees where the word is.
# weight: what a feature adds to the log odds of a correction.
"""
Word = tuple[str, str]


def sample(trees: Path, folders: list[str]) -> list[list[str]]:
    """The sampler asks for a confidence of 0, so the shipped model leaves out no row."""
    jar = os.environ.get("CLASSPATH", str(HERE.parent / "target/bloomspell-cli.jar"))
    command = ["java", "-Dfile.encoding=UTF-8", "-cp", jar, str(SAMPLER), *folders]
    text = subprocess.run(command, cwd=trees, check=True, stdout=subprocess.PIPE).stdout.decode()
    return [line.split("\t") for line in text.splitlines()]


def label(
    names: list[str], rows: list[list[str]], fixes: dict[Word, str]
) -> tuple[Samples, list[Word]]:
    """Returns the samples, and the repository and the word of each place."""
    rows.sort(key=lambda row: row[:5])
    listed = dict(line.split("->") for line in MISSPELLINGS.read_text("utf-8").splitlines())
    place, right, words, marked = [], [], [], []
    for number, (_, grouped) in enumerate(itertools.groupby(rows, lambda row: row[:3])):
        group = list(grouped)
        word = group[0][3].lower()
        key = (group[0][0].split("/")[0], word)
        meant = fixes.get(key, listed.get(word, "") if len(word) >= SHORTEST_LISTED else "")
        hits = [row[4].lower() in [each.strip() for each in meant.split(",")] for row in group]
        right += hits if any(hits) else [True] * len(group)
        place += [number] * len(group)
        words.append(key)
        marked.append(bool(meant))
    # Each word counts once, through its first few places.
    uses, seen, weight = Counter(words), Counter[Word](), []
    for key in words:
        seen[key] += 1
        weight.append((seen[key] <= PLACES_A_WORD) / min(PLACES_A_WORD, uses[key]))
    features = np.array([row[5:] for row in rows], dtype=float)
    places, hit = np.array(place), np.array(right, float)
    unmarked = np.where(features[:, names.index("LONG_JARGON")], UNMARKED_JARGON, UNMARKED)
    return Samples(features, places, hit, unmarked, np.array(marked), np.array(weight)), words


def train(names: list[str], samples: Samples, path: Path | None) -> Floats:
    samples = samples.of_places(samples.weight > 0)
    weights = regression(samples)
    if path:
        word, place = range(names.index("COST")), range(names.index("IN_PROSE"), len(names))
        lines = [
            f"{test}\t{names[column]}\t{weight:.2f}"
            for test, columns in (("word", [*word]), ("place", [*word, *place]))
            for column, weight in zip(columns, first_test(samples, columns))
        ]
        lines += [f"weight\t{name}\t{weight:.2f}" for name, weight in zip(names, weights)]
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(HEADING + "\n".join(lines) + "\n")
    return weights


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    fixes = {(r["repository"].replace("/", "+"), r["typo"].lower()): r["fix"].lower() for r in rows}
    folders = sorted({repository for repository, _ in fixes})
    header, *table = sample(Path(sys.argv[2]), folders)
    samples, words = label(header[5:], table, fixes)
    train(header[5:], samples, RESOURCES / MODEL)
    repositories = np.array([repository for repository, _ in words])
    confidence = np.zeros(len(words))
    for repository in folders:
        left_out = repositories == repository
        path = Path(sys.argv[3], repository, "org/bloomspell", MODEL) if sys.argv[3:] else None
        weights = train(header[5:], samples.of_places(~left_out), path)
        test = samples.of_places(left_out)
        confidence[left_out] = np.bincount(test.place, test.chances(test.features @ weights))
    for least in (0.3, 0.4, 0.5, 0.6, 0.7, 0.9):
        reported = {word for word, each in zip(words, confidence) if each >= least}
        found = len(reported & fixes.keys())
        others = len(reported) - found
        print(f"From {least}: {found / len(fixes):.1%} found, {others} other words")


if __name__ == "__main__":
    main()
