#!/usr/bin/env python3
"""Fit the corrector's score, and write its table. See README.md beside this file.

usage: train_corrector.py REAL_ERRORS [SAMPLES]

REAL_ERRORS has NAME.typed and NAME.clean for each set, as docs/performance.md describes. SAMPLES
is a folder that keeps what the corrector weighed between runs; empty it when the features change.
"""

import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np

import mistakes
from corrector_lessons import Lesson, lessons
from corrector_model import Floats, Model, Samples, average, fit, quick_test
from make_lists import HERE

TABLE = HERE.parent / "src/core/src/main/resources/org/bloomspell/spell/correct/score.tsv"
SAMPLER = HERE.parent / "src/benchmark/java/org/bloomspell/benchmark/CorrectorSamples.java"
FITS, TERMS, ROUNDS = 2, 30, 50
# In edited text a wrong real word counts this much, so that the score is sure only of those worth
# an alarm. One that sounds like a word which fits so many nats better is the plainest to a reader.
A_WRONG_WORD, A_PLAIN_ONE, PLAIN = 0.18, 1, 4.5
HEADING = """\
# The corrector's score, which train_corrector.py writes. Feature.java lists the features.
# After each name come weights in thousandths: that in the quick test of a known word, that in the
# score, and then that in each term. A term counts when it is above zero, by its TERM_WEIGHT.
"""


def sampler(*arguments: str) -> str:
    jar = os.environ.get("CLASSPATH", str(HERE.parent / "target/bloomspell-cli.jar"))
    command = ["java", "-Dfile.encoding=UTF-8", "-cp", jar, str(SAMPLER), *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def sample(lesson: Lesson, folder: Path) -> tuple[str, float]:
    rows = []
    for typed, clean in lesson.pairs:
        # Java counts a letter beyond this as two.
        if max(typed, default="") <= "\uffff":
            fields = (field for mistake in mistakes.find(typed, clean) for field in mistake)
            rows.append("\t".join([typed.replace("\t", " "), *map(str, fields)]) + "\n")
    texts = folder / f"{lesson.name}.tsv"
    texts.write_text("".join(rows), "utf-8")
    sampler(lesson.question, str(texts), str(folder / f"{lesson.name}.rows"), *lesson.dictionaries)
    return lesson.name, lesson.weight


def load(folder: Path, weights: dict[str, float], names: list[str]) -> Samples:
    tables, starts, place_weights, size = [], [], [], 0
    for name, weight in weights.items():
        table = np.fromfile(folder / f"{name}.rows", "<f4").reshape(-1, 3 + len(names))
        first = np.flatnonzero(np.diff(table[:, 0], prepend=-1))
        seeded = table[:, 2] * table[:, 3 + names.index("EDITED_TEXT")] > 0
        plain = table[:, 3 + names.index("BETTER_FIT_OF_A_HOMOPHONE")] > PLAIN
        by_row = np.where(seeded, np.where(plain, A_PLAIN_ONE, A_WRONG_WORD), 1)
        tables.append(table)
        starts.append(size + first)
        place_weights.append(weight * table[first, 1] * np.minimum.reduceat(by_row, first))
        size += len(table)
    rows, first = np.concatenate(tables), np.concatenate(starts)
    may_stay = 1 - rows[first, 3 + names.index("KNOWN_TO_BE_WRONG")]
    return Samples(rows[:, 3:], rows[:, 2], first,
                   np.concatenate(place_weights).astype(np.float32), may_stay)


def write(names: list[str], model: Model, quick: Floats) -> None:
    def row(name: str, first: float, rest: Floats) -> str:
        return "\t".join([name, *(str(round(1000 * float(each))) for each in (first, *rest))])

    tests = [*quick, *[0] * (len(names) - len(quick))]
    rows = [row(*each) for each in zip(names, tests, model.weights)]
    terms = row("TERM_WEIGHT", 0, model.terms)
    TABLE.parent.mkdir(parents=True, exist_ok=True)
    TABLE.write_text(HEADING + "\n".join([*rows, terms]) + "\n", "utf-8")


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    names = sampler().split()
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        folder = Path(sys.argv[2] if sys.argv[2:] else scratch).resolve()
        index = folder / "weights.json"
        if not index.exists():
            jobs = [pool.submit(sample, lesson, folder)
                    for lesson in lessons(Path(sys.argv[1]), folder)]
            index.write_text(json.dumps(dict(job.result() for job in jobs), indent=1))
        samples = load(folder, json.loads(index.read_text()), names)
        model = average(list(pool.map(partial(fit, samples, TERMS, ROUNDS), range(FITS))))
    known = samples.features[samples.starts, names.index("KNOWN")] > 0
    write(names, model, quick_test(samples, model, known, names.index("SUGGESTED")))


if __name__ == "__main__":
    main()
