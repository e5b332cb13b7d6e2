#!/usr/bin/env python3
"""Read a Bloomspell filter of any kind, with the standard library alone. See docs/file-format.md.

    words = Filter.map("en_US.bloom")  # or Filter(the file's bytes)
    words.is_known("Apple")

As a program, `bloomspell.py FILE` answers for each line of standard input.
"""

from __future__ import annotations

import io
import mmap
import os
import re
import signal
import struct
import sys
import unicodedata
import zlib

__all__ = ["Filter", "FilterError", "main"]

_MAGIC = b"\x89BLOOM\r\n"
_HEADER = struct.Struct("<8xHBBHHQQqqdQQ36sI")
_CLASSIC, _PARTITIONED, _BLOCKED, _COUNTING, _FUSE, _COMPACT = _KINDS = (1, 2, 3, 4, 5, 7)
_MASK = (1 << 64) - 1
_P1, _P2, _P3 = 0x9E3779B185EBCA87, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9
_P4, _P5 = 0x85EBCA77C2B2AE63, 0x27D4EB2F165667C5
_PLAIN = {
    0x2019: "'", 0x02BC: "'", 0x2010: "-", 0x2011: "-", 0x0132: "IJ", 0x0133: "ij",
    **dict(enumerate(("ff", "fi", "fl", "ffi", "ffl", "st", "st"), 0xFB00)),
    **dict.fromkeys((0x00AD, 0x200B, 0x2060, 0xFEFF), ""),
}


class FilterError(ValueError):
    """The bytes are not a filter that this reader can use."""


def _rotate(value: int, by: int) -> int:
    value &= _MASK
    return (value << by | value >> (64 - by)) & _MASK


def _round(accumulator: int, lane: int) -> int:
    return _rotate(accumulator + lane * _P2, 31) * _P1 & _MASK


def _xxh64(data: bytes, seed: int) -> int:
    at = len(data) // 32 * 32
    state = seed + _P5
    if at:
        lanes = [seed + _P1 + _P2, seed + _P2, seed, seed - _P1]
        for stripe in struct.iter_unpack("<4Q", data[:at]):
            lanes = [_round(lane, word) for lane, word in zip(lanes, stripe)]
        state = sum(_rotate(lane, by) for lane, by in zip(lanes, (1, 7, 12, 18)))
        for lane in lanes:
            state = (state ^ _round(0, lane)) * _P1 + _P4
    state += len(data)
    while at + 8 <= len(data):
        word = int.from_bytes(data[at:at + 8], "little")
        state = _rotate(state ^ _round(0, word), 27) * _P1 + _P4
        at += 8
    if at + 4 <= len(data):
        state = _rotate(state ^ int.from_bytes(data[at:at + 4], "little") * _P1, 23) * _P2 + _P3
        at += 4
    for byte in data[at:]:
        state = _rotate(state ^ byte * _P5, 11) * _P1
    state &= _MASK
    state = (state ^ state >> 33) * _P2 & _MASK
    state = (state ^ state >> 29) * _P3 & _MASK
    return state ^ state >> 32


def _step(state: int) -> int:
    return (state * 0xD1342543DE82EF95 + 1) & _MASK


def _salted(state: int, salt: int) -> int:
    state = (state + salt * 0x9E3779B97F4A7C15) & _MASK
    state = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 & _MASK
    state = (state ^ state >> 27) * 0x94D049BB133111EB & _MASK
    return state ^ state >> 31


def _require(sound: bool) -> None:
    if not sound:
        raise FilterError("corrupt; copy it again")


class _Compact:
    """The endings, classes and ribbons of a compact filter."""

    def __init__(self, data: bytes | mmap.mmap | memoryview, seed: int) -> None:
        self._data, self._seed, self._at = data, seed, 0
        endings: list[bytes] = []
        for _ in range(self._number(1 << 14)):
            last = endings[-1] if endings else b""
            shared = self._number(len(last))
            added = bytes(self._read(8) for _ in range(self._number(32 - shared)))
            _require(not endings or added[:1] > last[shared:shared + 1])
            endings.append(last[:shared] + added)
        self._classes_of: dict[bytes, set[int]] = {ending: set() for ending in endings}
        classes, members = self._number(1 << 16), 0
        for number in range(classes):
            index = -1
            for _ in range(self._number(len(endings))):
                index += 1 + self._number(len(endings) - 2 - index)
                self._classes_of[endings[index]].add(number)
                members += 1
            _require(members <= 1 << 22)
        sizes = [(1 + self._number(31), self._number(classes),
                  [1 + self._number(1 << 30) for _ in range(self._number(32))])
                 for _ in range(self._number(8))]
        # Each level has a width, a count of classes, and the blocks and first word of each layer.
        self._levels: list[tuple[int, int, list[tuple[int, int]]]] = []
        word = (self._at + 63) // 64
        for width, count, layers in sizes:
            self._levels.append((width, count, []))
            for blocks in layers:
                self._levels[-1][2].append((blocks, word))
                word += (blocks + 63) // 64 + blocks * width
        _require(bool(sizes) and sum(count for _, count, _ in sizes) == classes
                 and 116 + 8 * word == len(data))

    def _field(self, at: int, width: int) -> int:
        start = 112 + at // 8
        piece = self._data[start:min(start + width // 8 + 2, len(self._data) - 4)]
        return int.from_bytes(piece, "little") >> at % 8 & (1 << width) - 1

    def _read(self, width: int) -> int:
        self._at += width
        return self._field(self._at - width, width)

    def _number(self, limit: int) -> int:
        width = 0
        while not self._read(1):
            width += 1
            _require(width < 31)
        number = self._read(width) + (1 << width) - 1
        _require(number <= limit)
        return number

    def _retrieve(self, level: int, stem_hash: int) -> int | None:
        width, _, layers = self._levels[level]
        for layer, (blocks, word) in enumerate(layers):
            state = _salted(stem_hash, 32 * level + layer)
            slot = state * (64 * blocks - 63) >> 64
            if slot % 128 >= (0, 18, 39, 128)[self._field(64 * word + slot // 128 * 2, 2)]:
                word += (blocks + 63) // 64 + slot // 64 * width
                terms, value = (_step(state) | 1) << slot % 64, 0
                for at in range(64 * word, 64 * (word + width), 64):
                    slots = self._field(at, 64) | self._field(at + 64 * width, 64) << 64
                    value = 2 * value + bin(slots & terms).count("1") % 2
                return value ^ _step(_step(state)) >> 64 - width
        return None

    def _class_of(self, stem: bytes) -> int | None:
        stem_hash, value, first = _xxh64(stem, self._seed), 0, 0
        for level, (width, count, _) in enumerate(self._levels):
            digit = self._retrieve(level, stem_hash)
            if digit is None or value >= 1 << 16:
                break
            value = (value << width) + digit
            if value < count:
                return first + value
            value, first = value - count, first + count
        return None

    def contains(self, key: bytes) -> bool:
        return any(self._class_of(key[:cut]) in self._classes_of[key[cut:]]
                   for cut in range(len(key), max(-1, len(key) - 33), -1)
                   if key[cut:] in self._classes_of)


def _nfc(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def _what_it_is(head: bytes) -> str:
    text = bytes(byte for byte in head if 32 < byte < 128)
    if head[0] != ord("B") and text.startswith((b"BLOOM", b"?BLOOM")):
        return "; it was changed as text, so copy it again as binary, without resource filtering"
    if text.startswith(b"versionhttps://git-lfs"):
        return "; it is a Git LFS pointer, so run `git lfs pull`"
    if text.startswith(b"<"):
        return "; it is a web page, so check the address and download the raw file"
    if head.startswith(b"\x1f\x8b"):
        return "; it is compressed with gzip, so unpack it first"
    if re.match(b"(?s)[\0\1][\1-\x1f].{12}", head):
        return "; it looks like Guava's, so build it again from its keys"
    return ""


def _version_of(data: bytes | mmap.mmap | memoryview) -> int:
    """Check what begins a file of either format version."""
    if not _MAGIC.startswith(data[:8]):
        raise FilterError("not a Bloomspell filter" + _what_it_is(bytes(data[:112])))
    if len(data) < _HEADER.size:
        raise FilterError("truncated; copy it again")
    version = int.from_bytes(data[8:10], "little")
    if version > 2:
        raise FilterError(f"format version {version} is too new for this reader")
    if version == 0 or int.from_bytes(data[108:112], "little") != zlib.crc32(data[:108]):
        raise FilterError("corrupt header; copy it again")
    return version


def _filter_in(file: bytes | mmap.mmap | memoryview) -> bytes | mmap.mmap | memoryview:
    """Return a file's filter: all of version 1, or the first section of version 2."""
    if _version_of(file) == 1:
        return file
    lengths = struct.unpack_from("<11Q", file, 16)
    if len(file) < 112 + sum(lengths):
        raise FilterError("truncated; copy it again")
    first = memoryview(file)[112:112 + lengths[0]]
    _require(len(file) == 112 + sum(lengths) and len(first) >= 112 and first[:8] == _MAGIC
             and _version_of(first) == 1)
    return first


class Filter:
    """A dictionary's filter, verified once. The rest of its file is not read."""

    def __init__(self, data: bytes | mmap.mmap | memoryview) -> None:
        data = _filter_in(data)
        (_, kind, hash_id, flags, k, seed, m, keys, capacity, epsilon, parameter, reserved,
         tag, _) = _HEADER.unpack_from(data)
        size = 116 + (m + 63) // 64 * 8
        if len(data) < size:
            raise FilterError("truncated; copy it again")
        if 128 <= kind <= 131:
            raise FilterError("not a Bloomspell filter; name the .bloom file beside it")
        if flags & 32 or tag.rstrip(b"\0").endswith(b"-x-parts"):
            raise FilterError("some of its words are compounds or stems, which this reader "
                              "cannot read; use the Java library or the npm package")
        if kind not in _KINDS or hash_id != 1 or flags & ~11 or reserved:
            raise FilterError("it uses a feature that is too new for this reader")
        sound = zlib.crc32(memoryview(data)[:-4]) == int.from_bytes(data[-4:], "little")
        width, exponent = parameter & 0xFF, parameter >> 8 & 0xFFFFFF
        if kind == _FUSE:
            possible = (k == 3 and 1 <= width <= 64 and 1 <= exponent <= 18
                        and m % (width << exponent) == 0 and m >= 3 * width << exponent)
        else:
            fits = {_PARTITIONED: m >= k, _BLOCKED: m % 512 == 0, _COUNTING: m % 4 == 0,
                    _COMPACT: m % 64 == 0 and k == 1}
            possible = m > 0 and 1 <= k <= 1024 and parameter == 0 and fits.get(kind, True)
        _require(sound and len(data) == size and possible and 0 < epsilon < 1
                 and keys >= 0 and capacity >= 0)
        self._compact = _Compact(data, seed) if kind == _COMPACT else None
        self.verbatim, self.ignore_case = bool(flags & 1), bool(flags & 8)
        self._turkic = tag.rstrip(b"\0").lower().split(b"-")[0] in (b"tr", b"az")
        self._data, self._bits, self._hashes, self._seed = data, m, k, seed
        self._width, self._exponent, self._salt = width, exponent, parameter >> 32
        self._kind = kind

    @classmethod
    def map(cls, path: str | os.PathLike[str]) -> Filter:
        """Open a file of any size without copying it into memory.

        The file is read once, for its checksum. It may be replaced later, but not changed in place.
        """
        with open(path, "rb") as file:
            # A pipe and an empty file cannot be mapped.
            if os.fstat(file.fileno()).st_size == 0:
                return cls(file.read())
            return cls(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))

    def might_contain(self, key: str) -> bool:
        """Ask for one exact key, or for it in any case if the filter ignores case."""
        encoded = (self._fold(key) if self.ignore_case else key).encode()
        if self._compact:
            return self._compact.contains(encoded)
        state = _xxh64(encoded, self._seed)
        if self._kind == _FUSE:
            return self._fuse_contains(state)
        kind, bits, part = self._kind, self._bits, self._bits // self._hashes
        block = 512 * (state * (bits // 512) >> 64)
        for index in range(self._hashes):
            following, mask = _step(state), 1
            if kind == _CLASSIC:
                bit = state * bits >> 64
            elif kind == _PARTITIONED:
                bit = index * part + (state * part >> 64)
            elif kind == _BLOCKED:
                bit = block + (following >> 55)
            else:
                bit, mask = 4 * (state * (bits // 4) >> 64), 15
            if not self._data[112 + bit // 8] >> bit % 8 & mask:
                return False
            state = following
        return True

    def _fuse_contains(self, state: int) -> bool:
        width, exponent = self._width, self._exponent
        state = _salted(state, self._salt)
        first = state * ((self._bits // width >> exponent) - 2) >> 64
        total = 0
        for segment in range(first, first + 3):
            state = _step(state)
            byte, bit = divmod(width * ((segment << exponent) + (state >> 64 - exponent)), 8)
            total ^= int.from_bytes(self._data[112 + byte:121 + byte], "little") >> bit
        return bool(total % (1 << width) == _step(state) >> 64 - width)

    def is_known(self, word: str) -> bool:
        """Ask for a word under the word rules, unless the filter is verbatim."""
        keys = [word] if self.verbatim or self.ignore_case else self._keys(word)
        return any(map(self.might_contain, keys))

    def _fold(self, word: str) -> str:
        key = word if self.verbatim else _nfc(word.translate(_PLAIN))
        key = self._lower_from(self._upper(self._lower_from(key, 0)), 0).replace("ς", "σ")
        return key if self.verbatim else _nfc(key.translate(_PLAIN))

    def _upper(self, key: str) -> str:
        return (key.replace("i", "İ") if self._turkic else key).upper()

    def _keys(self, word: str) -> list[str]:
        key = _nfc(word.translate(_PLAIN))
        lower = _nfc(self._lower_from(key, 0))
        if lower == key:
            return [key]
        title = _nfc(key[0] + self._lower_from(key, 1))
        if title == key:
            return [key, lower]
        return [key, lower, title] if _nfc(self._upper(key)) == key else [key]

    def _lower_from(self, key: str, start: int) -> str:
        tail = re.sub(r"(?s)(?<=.)Σ\Z", "ς", key)[start:].replace("Σ", "σ")
        if self._turkic:
            tail = re.sub("İ|I\u0307", "i", tail).replace("I", "ı")
        return tail.lower()


def _answer(words: Filter) -> int:
    status = 0
    blanks = "".join(map(chr, range(33)))
    for line in io.TextIOWrapper(sys.stdin.buffer, encoding="utf-8-sig"):
        word = line.rstrip("\n") if words.verbatim else line.strip(blanks)
        if word:
            known = words.is_known(word)
            status |= not known
            shown = re.sub("[\0-\x1f\x7f-\x9f]", lambda code: f"\\x{ord(code[0]):02x}", word)
            sys.stdout.buffer.write(f"{shown}\t{'known' if known else 'unknown'}\n".encode())
            sys.stdout.buffer.flush()
    return status


def main(arguments: list[str]) -> int:
    """Print what `bloomspell query` prints, and return its exit status."""
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    problem = "usage: bloomspell.py FILE < words"
    try:
        if len(arguments) == 1:
            return _answer(Filter.map(arguments[0]))
    except UnicodeDecodeError:
        problem = "standard input: not UTF-8; convert it first"
    except (OSError, FilterError) as error:
        problem = f"{arguments[0]}: {error.strerror if isinstance(error, OSError) else error}"
    print(problem, file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
