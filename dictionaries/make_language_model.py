#!/usr/bin/env python3
"""Make filters/en.context. See README.md beside this file.

The classes come from co-clustering (Dhillon, Mallela and Modha, 2003). The pairs and triples that
are listed are those whose loss would add most to the model's relative entropy (Stolcke, 1998).
"""

import json

import numpy as np

import context_file
import sphinx_model
from make_lists import HERE, SPELLINGS
from make_vocabulary import table
from sphinx_model import Floats, Grams, Integers, Model

CLASSES = 256
# The format fixes this, in nats.
CLASS_STEP = 0.25
PAIR_ADJUSTMENTS = np.array([-3, -1.2, 0.7, 1.5, 2.5, 4, 6])
TRIPLE_ADJUSTMENTS = np.array([-1.5, 1.2, 3])

ROUNDS = 12
# In nats. Two classes that were never seen together are not impossible.
WEAKEST, STRONGEST = -5, 8
# An absent word gets classes 1 time in 128, and an absent pair or triple a number 1 time in 300.
WORD_BITS, PAIR_BITS, TRIPLE_BITS = 23, 11, 10
LISTED_PAIRS, LISTED_TRIPLES = 520_000, 290_000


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


def choose(error: Floats, share: Floats, adjustments: Floats, count: int) -> dict[int, int]:
    """Returns the rows that gain most from being listed, and each one's nearest adjustment."""
    nearest = np.abs(error[:, None] - adjustments).argmin(axis=1)
    step = adjustments[nearest]
    gain = share * (step + np.exp(-error) - np.exp(step - error))
    return {int(row): int(nearest[row]) for row in np.argsort(-gain, kind="stable")[:count]}


def main() -> None:
    model = sphinx_model.read()
    words, classes = model.vocabulary, Clustering(model)
    lists = (json.loads((HERE / f"{name}.json").read_text("utf-8")) for name in SPELLINGS)
    known = {word.lower() for each in lists for word in each} | {"<s>", "</s>"}
    wanted = np.array([word in known for word in words])
    numbers = CLASSES * classes.left + classes.right
    tables = [table(WORD_BITS, {words[i]: int(numbers[i]) for i in np.flatnonzero(wanted)})]

    steps = np.round(classes.association().clip(WEAKEST, STRONGEST) / CLASS_STEP)

    def misjudged(grams: Grams) -> Floats:
        """Returns what the classes of each n-gram's last two words leave unexplained."""
        first, second = grams.words.T[-2:]
        guess = CLASS_STEP * steps[classes.left[first], classes.right[second]]
        return np.asarray(grams.chance - np.log(classes.share[second]) - guess)

    def write(bits: int, grams: Grams, chosen: dict[int, int]) -> None:
        keys = (" ".join(words[word] for word in grams.words[row]) for row in chosen)
        tables.append(table(bits, dict(zip(keys, chosen.values()))))

    pairs, triples = model.pairs, model.triples
    share = classes.joint * wanted[pairs.words].all(axis=1)
    chosen = choose(misjudged(pairs), share, PAIR_ADJUSTMENTS, LISTED_PAIRS)
    write(PAIR_BITS, pairs, chosen)

    # Row -1 stands for a pair that the model lacks.
    row_of = {(first, second): row for row, (first, second) in enumerate(pairs.words.tolist())}
    heads, tails = np.array(
        [(row_of.get((a, b), -1), row_of[b, c]) for a, b, c in triples.words.tolist()]
    ).T
    adjusted = np.zeros(len(share))
    adjusted[list(chosen)] = PAIR_ADJUSTMENTS[list(chosen.values())]
    share = share[heads] * (heads >= 0) * np.exp(triples.chance) * wanted[triples.words[:, 2]]
    chosen = choose(misjudged(triples) - adjusted[tails], share, TRIPLE_ADJUSTMENTS, LISTED_TRIPLES)
    write(TRIPLE_BITS, triples, chosen)
    (HERE.parent / "filters/en.context").write_bytes(context_file.encode(
        (int(wanted.sum()), LISTED_PAIRS, LISTED_TRIPLES), PAIR_ADJUSTMENTS.tolist(),
        TRIPLE_ADJUSTMENTS.tolist(), steps.astype(np.int8).tobytes(), tables))


if __name__ == "__main__":
    main()
