#!/usr/bin/env python3
"""Fit the weights of the typo model, and score it on repositories left out of the training.

usage: train_typos.py FIXES.tsv TREES [FOLDS]

FIXES.tsv has the columns repository, typo and fix. TREES holds each repository as OWNER+NAME, with
its typos in place. The weights learned without each one go under FOLDS/OWNER+NAME, which can be put
before the jar on the class path. Needs numpy, and codespell's list.
"""

import csv
import itertools
import os
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from make_counts import MISSPELLINGS, RESOURCES
from make_lists import HERE

Floats = NDArray[np.float64]
WEIGHTS = "check/typos/weights.tsv"
SAMPLER = HERE.parent / "src/benchmark/java/org/bloomspell/benchmark/TypoSamples.java"
# The share of typos that nobody has marked, so that one among the "correct" words does little harm.
UNMARKED = 0.15
SHRINKAGE = 1.0
SHORTEST_LISTED = 6


@dataclass
class Samples:
    """A row for each correction; the rows of one place in a file are together."""

    names: list[str]
    features: Floats
    place: NDArray[np.int64]
    right: Floats
    # The rest have an entry for each place.
    words: list[tuple[str, str]]
    marked: NDArray[np.bool_]
    weight: Floats


def load(trees: Path, fixes: dict[tuple[str, str], str]) -> Samples:
    jar = os.environ.get("CLASSPATH", str(HERE.parent / "target/bloomspell-cli.jar"))
    folders = sorted({repository for repository, _ in fixes})
    command = ["java", "-Dfile.encoding=UTF-8", "-cp", jar, str(SAMPLER), *folders]
    text = subprocess.run(command, cwd=trees, check=True, stdout=subprocess.PIPE).stdout.decode()
    header, *rows = (line.split("\t") for line in text.splitlines())
    rows.sort(key=lambda row: row[:3])
    listed = dict(line.split("->") for line in MISSPELLINGS.read_text("utf-8").splitlines())
    place, right, words, marked = [], [], [], []
    for number, (_, grouped) in enumerate(itertools.groupby(rows, lambda row: row[:3])):
        group = list(grouped)
        word = group[0][3].lower()
        key = (group[0][0].split("/")[0], word)
        meant = fixes.get(key, listed.get(word, "") if len(word) >= SHORTEST_LISTED else "")
        hits = [row[4].lower() in meant.replace(",", " ").split() for row in group]
        right += hits if any(hits) else [True] * len(group)
        place += [number] * len(group)
        words.append(key)
        marked.append(bool(meant))
    uses = Counter(words)
    features = np.array([row[5:] for row in rows], dtype=float)
    weight = np.array([1 / uses[word] for word in words])
    places, hit = np.array(place), np.array(right, float)
    return Samples(header[5:], features, places, hit, words, np.array(marked), weight)


def chances(samples: Samples, weights: Floats) -> Floats:
    odds = np.exp(np.clip(samples.features @ weights, -50, 50))
    return np.asarray(odds / (1 + np.bincount(samples.place, odds))[samples.place])


def fit(samples: Samples, weight: Floats, weights: Floats) -> Floats:
    """Alternates between guessing the unmarked typos and a step of Newton's method."""
    x, place = samples.features, samples.place
    penalty = SHRINKAGE * np.diag([0.0 if name == "BIAS" else 1.0 for name in samples.names])
    starts = np.flatnonzero(np.diff(place, prepend=-1))
    for _ in range(200):
        p = chances(samples, weights)
        guess = p * np.where(samples.marked[place], samples.right, UNMARKED)
        innocent = np.where(samples.marked, 0, 1 - np.bincount(place, p))
        guess /= (innocent + np.bincount(place, guess))[place]
        mean = np.add.reduceat(x * p[:, None], starts)
        curve = (x.T * (weight[place] * p)) @ x - (mean.T * weight) @ mean + penalty
        step = np.linalg.solve(curve, x.T @ (weight[place] * (guess - p)) - penalty @ weights)
        weights = weights + step / max(1, np.abs(step).max())
        if np.abs(step).max() < 2e-3:
            break
    return weights


def save(names: list[str], weights: Floats, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    rows = "".join(f"{name}\t{weight:.2f}\n" for name, weight in zip(names, weights))
    path.write_text("# What each feature adds to the log odds. train_typos.py writes it.\n" + rows)


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    fixes = {(r["repository"].replace("/", "+"), r["typo"].lower()): r["fix"].lower() for r in rows}
    samples = load(Path(sys.argv[2]), fixes)
    weights = fit(samples, samples.weight, np.zeros(len(samples.names)))
    save(samples.names, weights, RESOURCES / WEIGHTS)
    repositories = np.array([repository for repository, _ in samples.words])
    confidence = np.zeros(len(samples.words))
    for repository in sorted(set(repositories)):
        held_out = repositories == repository
        fold = fit(samples, samples.weight * ~held_out, weights)
        confidence[held_out] = np.bincount(samples.place, chances(samples, fold))[held_out]
        if len(sys.argv) > 3:
            save(samples.names, fold, Path(sys.argv[3], repository, "org/bloomspell", WEIGHTS))
    for least in (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9):
        reported = {word for word, each in zip(samples.words, confidence) if each >= least}
        found = len(reported & fixes.keys())
        print(f"from {least}: {found / len(fixes):.1%} found, {len(reported) - found} other words")


if __name__ == "__main__":
    main()
