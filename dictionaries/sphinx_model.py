"""Reads the trigram model in Debian's `pocketsphinx-en-us`.

CMU Sphinx's trie format has a header, three tables of 65,536 floats, the words' records, the pairs
and the triples packed into bits, and last the words' text. The trie is keyed backwards: a word's
record leads to the pairs that end with it, and a pair's to the triples.
"""

import math
import struct
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

MODEL = Path("/usr/share/pocketsphinx/model/en-us/en-us.lm.bin")
MAGIC = b"Trie Language Model\x03"
# The file's logarithms are to this base.
NATS = math.log(1.0001)
INDEX_BITS = 16

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]


@dataclass
class Grams:
    """The n-grams of one length, each a row of word numbers in the order of reading."""

    words: Integers
    # ln P(last word | the others).
    chance: Floats
    # What is added to the chance of a word that follows these, if they are not listed together.
    backoff: Floats


@dataclass
class Model:
    vocabulary: list[str]
    singles: Grams
    pairs: Grams
    triples: Grams


def unpack(data: bytes, start: int, count: int, widths: list[int]) -> tuple[list[Integers], int]:
    """Returns each field of `count` + 1 packed records, and the byte after their padding."""
    size = ((count + 1) * sum(widths) + 7) // 8 + 8
    packed = np.frombuffer(data, np.uint8, size, start).astype(np.int64)
    at, fields = np.arange(count + 1) * sum(widths), []
    for width in widths:
        window = sum(packed[at // 8 + byte] << 8 * byte for byte in range(4))
        fields.append(np.asarray((window >> at % 8) & ((1 << width) - 1)))
        at = at + width
    return fields, start + size


def read(path: Path = MODEL) -> Model:
    data = path.read_bytes()
    if not data.startswith(MAGIC):
        raise ValueError(f"{path} is not a trigram model in Sphinx's trie format")
    words, pairs, triples, _ = struct.unpack_from("<4I", data, len(MAGIC))
    at = len(MAGIC) + 16
    tables = np.frombuffer(data, "<f4", 3 << INDEX_BITS, at)
    pair_chance, pair_backoff, triple_chance = NATS * tables.astype(float).reshape(3, -1)
    at += tables.nbytes
    records = np.frombuffer(data, "<f4,<f4,<u4", words + 1, at)
    widths = [words.bit_length(), INDEX_BITS, INDEX_BITS, triples.bit_length()]
    (first, backoff, chance, links), at = unpack(data, at + records.nbytes, pairs, widths)
    (earliest, rarity), at = unpack(data, at, triples, widths[:2])
    vocabulary = data[at + 4:].decode().split("\0")[:-1]
    if len(vocabulary) != words:
        raise ValueError(f"{path} has {len(vocabulary)} words, and its header says {words}")
    one = np.arange(words)[:, None]
    # The header may count too many pairs. It sets the layout, but the links say which are real.
    second = np.repeat(one, np.diff(records["f2"].astype(np.int64)), axis=0)
    two = np.column_stack([first[: len(second)], second])
    last_two = np.repeat(two, np.diff(links[: len(two) + 1]), axis=0)
    three = np.column_stack([earliest[: len(last_two)], last_two])
    return Model(
        vocabulary,
        Grams(one, *(NATS * records[field][:words].astype(float) for field in ("f0", "f1"))),
        Grams(two, pair_chance[chance[: len(two)]], pair_backoff[backoff[: len(two)]]),
        Grams(three, triple_chance[rarity[: len(three)]], np.zeros(len(three))),
    )
