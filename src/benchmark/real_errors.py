#!/usr/bin/env python3
"""Score `bloomspell correct` on people's real errors, beside Lucene's spell checkers.

usage: real_errors.py REAL_ERRORS [LAUNCHER]

REAL_ERRORS is the folder that docs/performance.md describes. Only the half that the corrector was
not fitted to is scored.
"""

import difflib
import json
import re
import subprocess
import sys
import tempfile
import zlib
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)*")
# Each set, and the right text that it is mixed with to test the confidences.
SETS = {"queries": "right-queries", "right-queries": "", "essays": "right-prose",
        "confusable": "right-prose", "scanned": "right-prose", "right-prose": ""}
SURE, TIMES_AS_MUCH = 0.9, 9
Pairs = list[tuple[str, str]]
Row = dict[str, Any]


def is_for_fitting(clean: str) -> bool:
    """Lines with the same clean text are in the same half."""
    return zlib.crc32(clean.lower().encode()) // 2 % 2 == 0


def half(folder: Path, name: str, fitting: bool) -> Pairs:
    sides = [(folder / f"{name}.{side}").read_text("utf-8").split("\n")[:-1]
             for side in ("typed", "clean")]
    return [(typed, clean) for typed, clean in zip(*sides) if is_for_fitting(clean) == fitting]


def words(text: str) -> list[str]:
    return WORD.findall(text.lower().replace("’", "'"))


def kept(clean: str, text: str) -> set[int]:
    """Returns the places of the clean words that a text has."""
    blocks = difflib.SequenceMatcher(None, words(clean), words(text), autojunk=False)
    return {at for start, _, size in blocks.get_matching_blocks()
            for at in range(start, start + size)}


def scores(pairs: Pairs, answers: list[str]) -> str:
    right = wrong = fixed = broken = whole = 0
    for (typed, clean), answer in zip(pairs, answers, strict=True):
        before, after = kept(clean, typed), kept(clean, answer)
        right += len(before)
        wrong += len(words(clean)) - len(before)
        fixed += len(after - before)
        broken += len(before - after)
        whole += words(answer) == words(clean)
    return (f"{fixed / max(wrong, 1):.1%} of errors fixed, {broken / right:.2%} of right words"
            f" broken, {whole / len(pairs):.1%} of {len(pairs):,} lines right")


def sure_changes(pairs: Pairs, rows: list[Row]) -> list[bool]:
    """Says of each sure change whether it brings its line nearer to the clean one."""
    return [len(kept(clean, typed[:change["start"]] + change["to"] + typed[change["end"]:]))
            > len(kept(clean, typed))
            for (typed, clean), row in zip(pairs, rows)
            for change in row["changes"] if change["confidence"] >= SURE]


def run(*command: str | Path, lines: list[str] | None = None) -> list[str]:
    text = "".join(f"{line}\n" for line in lines or [])
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.split("\n")[:-1]


def lucene(catalogue: Path, pairs: Pairs, scratch: Path) -> list[str]:
    target = ROOT / "src/benchmark/target"
    (scratch / "queries").write_text("".join(f"{typed}\n" for typed, _ in pairs), "utf-8")
    path = f"{target / 'classes'}:{(target / 'classpath').read_text()}"
    return run("java", "-Dfile.encoding=UTF-8", "-cp", path,
               "org.bloomspell.benchmark.LuceneCorrector", catalogue, scratch / "queries")


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    launcher = Path(sys.argv[2]) if sys.argv[2:] else ROOT / "bloomspell"
    run("mvn", "-B", "-q", "-f", ROOT, "-Dquick", "-Dmaven.test.skip", "-Pbenchmark", "package")
    sets = {name: half(folder, name, fitting=False) for name in SETS}
    rows: dict[str, list[Row]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        shop, catalogue = Path(scratch, "shop.bloom"), folder / "catalogue.txt"
        run(launcher, "build", "--context", "--format", "lines", catalogue, "-o", shop)
        for name, pairs in sets.items():
            options = ["-d", str(shop), "-d", "en_US"] if "queries" in name else []
            output = run(launcher, "correct", "--format", "json", "-n", "3", *options,
                         lines=[typed for typed, _ in pairs])
            rows[name] = [json.loads(line) for line in output]
            among = sum(words(clean) in [words(each["text"]) for each in row["alternatives"]]
                        for (_, clean), row in zip(pairs, rows[name]))
            print(f"{name}: {scores(pairs, [row['corrected'] for row in rows[name]])},"
                  f" {among / len(pairs):.1%} among three")
            if options:
                print(f"  Lucene: {scores(pairs, lucene(catalogue, pairs, Path(scratch)))}")
    for name, other in SETS.items():
        if other:
            size, other_size = (sum(len(words(c)) for _, c in sets[each]) for each in (name, other))
            own = sure_changes(sets[name], rows[name])
            false = len(sure_changes(sets[other], rows[other])) * TIMES_AS_MUCH * size / other_size
            print(f"{name}, with {TIMES_AS_MUCH} times as much right text:"
                  f" {sum(own) / (len(own) + false):.1%} of the changes from {SURE} are right")


if __name__ == "__main__":
    main()
