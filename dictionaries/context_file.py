"""Writes a .context file that fits any dictionary, as docs/file-format.md lays it out."""

import math
import struct
import zlib
from collections.abc import Sequence

KIND = 131


def encode(counts: tuple[int, int, int], pair_gains: Sequence[float], triple_gains: Sequence[float],
           class_pairs: bytes, tables: list[bytes]) -> bytes:
    """Takes the numbers of words, pairs and triples, and the table of each."""
    numbers = [0, math.isqrt(len(class_pairs))]
    for gains in (pair_gains, [0.0], triple_gains):
        numbers += [len(gains), *(round(100 * gain) for gain in gains)]
    head = struct.pack(f"<{len(numbers)}h", *numbers) + class_pairs
    payload = head + bytes(-len(head) % 8) + b"".join(tables)
    words, pairs, triples = counts
    header = b"\x89BLOOM\r\n" + struct.pack(
        "<HBBHHQQQQdQ", 1, KIND, 1, 0, 0, triples, 8 * len(payload), words, pairs, 0.0, 0
    ).ljust(100, b"\0")
    whole = header + struct.pack("<I", zlib.crc32(header)) + payload
    return whole + struct.pack("<I", zlib.crc32(whole))
