#!/usr/bin/env python3
"""Fit the typo model, and score it on repositories left out of the training.

usage: train_typos.py FIXES.tsv TREES [FOLDS]

FIXES.tsv has the columns repository, typo and fix. TREES holds each repository as OWNER+NAME, with
its typos in place; src/benchmark/typos.py makes both. The model learned without each repository
goes under FOLDS/OWNER+NAME, which can be put before the jar on the class path.
Needs numpy, and codespell's list.
"""

import csv
import itertools
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np

from make_vocabulary import MISSPELLINGS
from make_lists import HERE
from typo_model import UNMARKED, UNMARKED_JARGON, Floats, Samples, regression

RESOURCES = HERE.parent / "src/checker/src/main/resources/org/bloomspell"
MODEL = "check/typos/model.tsv"
SAMPLER = HERE.parent / "src/benchmark/java/org/bloomspell/benchmark/TypoSamples.java"
SHORTEST_LISTED = 6
PLACES_A_WORD = 3
# By the second test: the chance from which a place is searched by default, and is fitted here.
LEAST_SEARCHED = 0.04
LEAST_FITTED = 0.003
HEADING = """\
# The typo model, which train_typos.py writes. Evidence.java lists the features.
# word:   a weight of the first test of whether to search for a word's corrections.
# place:  a weight of the second test, which also sees where the word is.
# weight: what a feature adds to the log odds of a correction.
# change: the same for a feature of the corrector's, which its Feature.java lists.
"""
# Only a fix of one word's letters is mined, so these two kinds of typo are planted.
PLANTED = {
    r"(?<= )([A-Za-z]+)'(t|re|ve|ll|m|(?<=hat')s|(?<=ere')s)(?= [a-z])": 8,
    r"(?<=[a-z] )([a-z]{2,}) (the|to|of|and|is|that|with|for|be|are|this)(?= [a-z])": 6,
}
Word = tuple[str, str]
Model = dict[str, Floats]


def sample(trees: Path, folders: list[str]) -> list[list[str]]:
    """The sampler asks for a confidence of 0, so the shipped model leaves out no row."""
    jar = os.environ.get("CLASSPATH", str(HERE.parent / "target/bloomspell-cli.jar"))
    command = ["java", "-Dfile.encoding=UTF-8", "-cp", jar, str(SAMPLER), *folders]
    text = subprocess.run(command, cwd=trees, check=True, stdout=subprocess.PIPE).stdout.decode()
    return [line.split("\t", 5) for line in text.splitlines()]


def plant(tree: Path) -> dict[Word, str]:
    """Takes some apostrophes and spaces out of a tree's documents, and returns their fixes."""
    documents = sorted(p for p in tree.rglob("*") if p.suffix in (".md", ".rst", ".asc"))
    texts = {path: path.read_text("latin-1") for path in documents if path.is_file()}
    pick, fixes = random.Random(1), {}
    for pattern, count in PLANTED.items():
        places = [(p, found[0]) for p, text in texts.items()
                  for found in re.finditer(pattern, text)]
        for path, meant in pick.sample(places, min(count, len(places))):
            typo = re.sub("[' ]", "", meant)
            texts[path] = texts[path].replace(f" {meant} ", f" {typo} ", 1)
            fixes[tree.name, typo.lower()] = meant.lower()
            # The file is a hard link to the original.
            path.unlink()
            path.write_text(texts[path], "latin-1")
    return fixes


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
    features = np.loadtxt([row[5] for row in rows], delimiter="\t")
    places, hit = np.array(place), np.array(right, float)
    unmarked = np.where(features[:, names.index("LONG_JARGON")], UNMARKED_JARGON, UNMARKED)
    return Samples(features, places, hit, unmarked, np.array(marked), np.array(weight)), words


def train(names: list[str], samples: Samples, start: Model, path: Path | None) -> Model:
    """Fits the two first tests, and then the corrections of the places that could pass them."""
    word = [*range(names.index("SCORE"))]
    place = [*word, *range(names.index("IN_PROSE"), names.index("change BIAS"))]
    samples = samples.of_places(samples.weight > 0)
    places = samples.without_corrections()
    model = {"word": regression(places, word, start.get("word"))}
    model["place"] = regression(places, place, start.get("place"))
    likely = samples.of_places(places.chances(places.features @ model["place"]) >= LEAST_FITTED)
    used = [int(column) for column in np.flatnonzero(likely.features.any(axis=0))]
    model["weight"] = regression(likely, used, start.get("weight"))
    if path:
        lines = [
            "\t".join([test, *name.split(), f"{weight:.2f}\n"][-3:])
            for test, weights in model.items()
            for name, weight in zip(names, weights)
            if weight
        ]
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(HEADING + "".join(lines))
    return model


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    fixes = {(r["repository"].replace("/", "+"), r["typo"].lower()): r["fix"].lower() for r in rows}
    folders = sorted({repository for repository, _ in fixes})
    with tempfile.TemporaryDirectory(dir=Path(sys.argv[2]).parent) as copies:
        planted = {}
        for folder in folders:
            copy = Path(copies, folder)
            shutil.copytree(Path(sys.argv[2], folder), copy, symlinks=True, copy_function=os.link)
            planted.update(plant(copy))
        header, *table = sample(Path(copies), folders)
    names = header[5].split("\t")
    samples, words = label(names, table, planted | fixes)
    whole = train(names, samples, {}, RESOURCES / MODEL)
    repositories = np.array([repository for repository, _ in words])
    confidence = np.zeros(len(words))
    counted = samples.weight > 0
    for repository in folders:
        left_out = counted & (repositories == repository)
        path = Path(sys.argv[3], repository, "org/bloomspell", MODEL) if sys.argv[3:] else None
        model = train(names, samples.of_places(counted & ~left_out), whole, path)
        test = samples.of_places(left_out)
        places = test.without_corrections()
        searched = places.chances(places.features @ model["place"]) >= LEAST_SEARCHED
        chances = np.bincount(test.place, test.chances(test.features @ model["weight"]))
        confidence[left_out] = searched * chances
    for least in (0.3, 0.4, 0.5, 0.6, 0.7, 0.9):
        reported = {word for word, each in zip(words, confidence) if each >= least}
        found = len(reported & fixes.keys())
        others = len(reported - fixes.keys() - planted.keys())
        of_planted = len(reported & planted.keys()) / len(planted)
        print(f"From {least}: {found / len(fixes):.1%} found, {of_planted:.0%} of those planted,"
              f" {others} other words")


if __name__ == "__main__":
    main()
