#!/usr/bin/env python3
"""Make the model of neighbouring words, which WordPairs.java reads. See README.md beside this file.

The classes come from co-clustering (Dhillon, Mallela and Modha, 2003). The pairs that are listed
are those whose loss would add most to the model's relative entropy (Stolcke, 1998).
"""

import json

import numpy as np

import sphinx_model
from make_lists import HERE, SPELLINGS
from make_vocabulary import RESOURCES, write_table
from sphinx_model import Floats, Integers, Model

# WordPairs.java has these three too.
CLASSES = 256
CLASS_STEP = 0.25
ADJUSTMENTS = np.array([-3, -1.2, 0.7, 1.5, 2.5, 4, 6])

ROUNDS = 12
# In nats. Two classes that were never seen together are not impossible.
WEAKEST, STRONGEST = -5, 8
# An absent word gets classes 1 time in 128, and an absent pair an adjustment 1 time in 146.
WORD_BITS, PAIR_BITS = 23, 10
LISTED_PAIRS = 520_000


class Clustering:
    """A pair's share is its `excess`, if it has one, plus what the backoff gives every pair."""

    def __init__(self, model: Model) -> None:
        self.share = np.exp(model.singles.chance)
        # The start of a sentence is never predicted, and is as common as its end.
        self.share[model.vocabulary.index("<s>")] = self.share[model.vocabulary.index("</s>")]
        self.spare = self.share * np.exp(model.singles.backoff)
        self.first, self.second = model.pairs.words.T
        self.joint = self.share[self.first] * np.exp(model.pairs.chance)
        self.excess = np.maximum(0, self.joint - self.spare[self.first] * self.share[self.second])
        # The commonest words start alone, and the others are dealt out.
        rank, half = np.argsort(np.argsort(-self.share, kind="stable")), CLASSES // 2
        self.left = self.right = np.where(rank < half, rank, half + rank % half)
        for _ in range(ROUNDS):
            company = self.company(self.first, self.right[self.second])
            company += np.outer(self.spare, np.bincount(self.right, self.share, CLASSES))
            self.left = (company @ self.association().T).argmax(axis=1)
            company = self.company(self.second, self.left[self.first])
            company += np.outer(self.share, np.bincount(self.left, self.spare, CLASSES))
            self.right = (company @ self.association()).argmax(axis=1)

    def company(self, rows: Integers, classes: Integers) -> Floats:
        """Sums the pairs' excess into a row for each word, and a column for each class."""
        sums = np.bincount(rows * CLASSES + classes, self.excess, len(self.share) * CLASSES)
        return sums.astype(np.float64).reshape(-1, CLASSES)

    def association(self) -> Floats:
        joint = self.company(self.left[self.first], self.right[self.second])[:CLASSES] + 1e-15
        joint += np.outer(
            np.bincount(self.left, self.spare, CLASSES),
            np.bincount(self.right, self.share, CLASSES),
        )
        apart = np.outer(joint.sum(axis=1), joint.sum(axis=0)) / joint.sum()
        return np.asarray(np.log(joint / apart))


def main() -> None:
    model = sphinx_model.read()
    words, classes = model.vocabulary, Clustering(model)
    lists = (json.loads((HERE / f"{name}.json").read_text("utf-8")) for name in SPELLINGS)
    known = {word.lower() for each in lists for word in each}
    wanted = np.array([word in known for word in words])
    numbers = CLASSES * classes.left + classes.right
    write_table(
        "suggest/word-classes.table",
        WORD_BITS,
        {words[i]: int(numbers[i]) for i in np.flatnonzero(wanted)},
    )

    steps = np.round(classes.association().clip(WEAKEST, STRONGEST) / CLASS_STEP)
    (RESOURCES / "suggest/class-pairs.bin").write_bytes(steps.astype(np.int8).tobytes())

    first, second = classes.first, classes.second
    error = model.pairs.chance - np.log(classes.share[second])
    error -= CLASS_STEP * steps[classes.left[first], classes.right[second]]
    loss = classes.joint * (error - 1 + np.exp(-error)) * wanted[first] * wanted[second]
    # A pair is not worth listing if no adjustment is nearer than none.
    nearest = np.abs(error[:, None] - ADJUSTMENTS).argmin(axis=1)
    loss[np.abs(error - ADJUSTMENTS[nearest]) >= np.abs(error)] = 0
    listed = np.argsort(-loss, kind="stable")[:LISTED_PAIRS]
    write_table(
        "suggest/word-pairs.table",
        PAIR_BITS,
        {f"{words[first[i]]} {words[second[i]]}": int(nearest[i]) for i in listed},
    )


if __name__ == "__main__":
    main()
