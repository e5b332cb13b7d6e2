"""Fits the corrector's score: a weighted sum, and terms that count only when above zero."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
Integers = NDArray[np.int64]
Booleans = NDArray[np.bool_]

PLACES_A_STEP = 1000
LEARNING_RATE = 0.006
# Each step pulls the terms' weights this much towards zero, so that rare evidence stays modest.
SHRINKAGE = 0.25
# The quick test lets this share of the known words that the score would change go on to a search.
KEPT_BY_QUICK_TEST = 0.99


class Samples(NamedTuple):
    """A row for each change. The rows of one place are together."""

    features: Floats
    right: Floats
    # These have an entry for each place.
    starts: Integers
    weight: Floats
    may_stay: Floats

    def of_places(self, places: Integers) -> "Samples":
        sizes = self.sizes()[places]
        starts = np.cumsum(sizes) - sizes
        rows = np.repeat(self.starts[places] - starts, sizes) + np.arange(sizes.sum())
        return Samples(self.features[rows], self.right[rows], starts, self.weight[places],
                       self.may_stay[places])

    def sizes(self) -> Integers:
        return np.diff(self.starts, append=len(self.right))

    def chances(self, scores: Floats) -> Floats:
        """Leaving a word as typed has the score 0, where that is allowed."""
        odds = np.exp(np.clip(scores, -40, 40))
        totals = np.add.reduceat(odds, self.starts) + self.may_stay
        return np.asarray(odds / np.repeat(totals, self.sizes()))


class Model(NamedTuple):
    """The first column of weights is the plain sum, whose term weight is not used."""

    weights: Floats
    terms: Floats

    def scores(self, features: Floats) -> Floats:
        sums = features @ self.weights
        return np.asarray(sums[:, 0] + np.maximum(sums[:, 1:], 0) @ self.terms[1:])


def slopes(model: Model, batch: Samples) -> Model:
    """Returns the gradient of the log loss."""
    sums = batch.features @ model.weights
    active = np.maximum(sums, 0)
    chances = batch.chances(sums[:, 0] + active[:, 1:] @ model.terms[1:])
    wanted = chances * batch.right + 1e-20 * batch.right
    wanted /= np.repeat(np.add.reduceat(wanted, batch.starts) + 1e-30, batch.sizes())
    error = (chances - wanted) * np.repeat(batch.weight, batch.sizes()) / len(batch.starts)
    through = (sums > 0) * model.terms
    through[:, 0] = 1
    return Model(batch.features.T @ (through * error[:, None]), error @ active)


def fit(samples: Samples, terms: int, rounds: int, seed: int) -> Model:
    """Adam on standardised features. The first feature is the bias."""
    random = np.random.default_rng(seed)
    mean, spread = samples.features.mean(axis=0), samples.features.std(axis=0) + 0.15
    mean[0], spread[0] = 0, 1
    scaled = samples._replace(features=(samples.features - mean) / spread)
    order = random.permutation(len(samples.starts))
    batches = [scaled.of_places(order[first:first + PLACES_A_STEP])
               for first in range(0, len(order), PLACES_A_STEP)]
    model = Model(random.normal(0, 0.05, (len(mean), 1 + terms)).astype(np.float32),
                  random.normal(0, 0.2, 1 + terms).astype(np.float32))
    moments = [[np.zeros_like(part), np.zeros_like(part)] for part in model]
    steps = np.concatenate([random.permutation(len(batches)) for _ in range(rounds)])
    for step, number in enumerate(steps, 1):
        rate = LEARNING_RATE * min(step / 100, 1 - step / len(steps) + 0.01)
        for part, slope, (first, second) in zip(model, slopes(model, batches[number]), moments):
            first += 0.1 * (slope - first)
            second += 0.005 * (slope * slope - second)
            part -= rate * first / (np.sqrt(second / (1 - 0.995 ** step)) + 1e-7)
        model.weights[1:, 1:] *= 1 - rate * SHRINKAGE
        model.terms[:] *= 1 - rate * SHRINKAGE
    weights = model.weights / spread[:, None]
    weights[0] -= mean @ weights
    return Model(weights, model.terms)


def average(models: list[Model]) -> Model:
    """Each fit has chance whims where the data is thin, and their average has fewer."""
    plain = np.mean([model.weights[:, :1] for model in models], axis=0)
    return Model(np.hstack([plain, *(model.weights[:, 1:] for model in models)]),
                 np.hstack([0, *(model.terms[1:] / len(models) for model in models)]))


def quick_test(samples: Samples, model: Model, known: Booleans, columns: int) -> Floats:
    """Fits whether the score doubts a known word, from the first features, which need no search."""
    doubt = np.add.reduceat(samples.chances(model.scores(samples.features)), samples.starts)[known]
    x = samples.features[samples.starts[known], :columns].astype(np.float64)
    weight, doubted = samples.weight[known], doubt > 0.2
    weights = np.zeros(columns)
    for _ in range(25):
        p = 1 / (1 + np.exp(-np.clip(x @ weights, -30, 30)))
        curve = (x.T * (weight * p * (1 - p))) @ x + np.eye(columns)
        weights += np.linalg.solve(curve, x.T @ (weight * (doubted - p)) - weights)
    weights[0] -= np.quantile((x @ weights)[doubt > 0.5], 1 - KEPT_BY_QUICK_TEST)
    return weights.astype(np.float32)
