"""Fits the typo model: a logistic regression that allows for typos which nobody has marked."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Booleans = NDArray[np.bool_]

# The share of typos that nobody has marked, so that one among the "correct" words does little harm.
UNMARKED = 0.35
# Only a fix to a dictionary word is mined, so a typo of a project's own term is seldom marked.
UNMARKED_JARGON = 0.75
SHRINKAGE = 0.5


@dataclass
class Samples:
    """A row for each correction; the rows of one place in a file are together."""

    features: Floats
    place: Integers
    right: Floats
    unmarked: Floats
    # These have an entry for each place.
    marked: Booleans
    weight: Floats

    def of_places(self, kept: Booleans) -> "Samples":
        rows = kept[self.place]
        place = (np.cumsum(kept) - 1)[self.place[rows]]
        right, unmarked = self.right[rows], self.unmarked[rows]
        return Samples(
            self.features[rows], place, right, unmarked, self.marked[kept], self.weight[kept]
        )

    def without_corrections(self) -> "Samples":
        """Returns a row for each place, to fit whether it has any typo."""
        x = self.features[np.flatnonzero(np.diff(self.place, prepend=-1))]
        right = np.ones(len(x))
        return Samples(x, np.arange(len(x)), right, UNMARKED * right, self.marked, self.weight)

    def chances(self, scores: Floats) -> Floats:
        odds = np.exp(np.clip(scores, -50, 50))
        return np.asarray(odds / (1 + np.bincount(self.place, odds))[self.place])

    def targets(self, chances: Floats) -> Floats:
        """Returns what each chance should be, with a guess at the typos that are unmarked."""
        guess = chances * np.where(self.marked[self.place], self.right, self.unmarked)
        innocent = np.where(self.marked, 0, 1 - np.bincount(self.place, chances))
        return np.asarray(guess / (innocent + np.bincount(self.place, guess))[self.place])


def regression(samples: Samples, columns: list[int], start: Floats | None) -> Floats:
    """Alternates guessing the unmarked typos with Newton's method. Other columns weigh nothing."""
    x, weight = samples.features[:, columns], samples.weight[samples.place]
    weights = np.zeros(len(columns)) if start is None else start[columns]
    # The first feature is the bias, which is not shrunk.
    penalty = SHRINKAGE * np.diag(np.arange(len(weights)) > 0)
    starts = np.flatnonzero(np.diff(samples.place, prepend=-1))
    for _ in range(200):
        p = samples.chances(x @ weights)
        mean = np.add.reduceat(x * p[:, None], starts)
        curve = (x.T * (weight * p)) @ x - (mean.T * samples.weight) @ mean + penalty
        slope = x.T @ (weight * (samples.targets(p) - p)) - penalty @ weights
        step = np.linalg.solve(curve, slope)
        weights = weights + step / max(1, np.abs(step).max())
        if np.abs(step).max() < 1e-2:
            break
    fitted = np.zeros(samples.features.shape[1])
    fitted[columns] = np.round(weights, 2)
    return fitted
