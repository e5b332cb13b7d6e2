#!/usr/bin/env python3
"""Time the main job beside another checkout, on a JSON list and on one ten times as long.

usage: main_job.py WORDS.json [OTHER_CHECKOUT]
"""

import json
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PREFIXES = ("", "un", "re", "over", "de", "mis", "out", "pre", "co", "sub")
# Each job has what is run first, untimed, and then the command.
JOBS = {
    "query apple": ("", "$TOOL query apple"),
    "build": ("", "$TOOL build $LIST -o plain.bloom"),
    "build --suggestions": ("", "$TOOL build $LIST --suggestions -o whole.bloom"),
    "shell FILE, a known word": ("", "echo apple | $TOOL shell whole.bloom"),
    "shell FILE, a typo": ("", "echo recieeve | $TOOL shell whole.bloom"),
    "shell LIST, a known word": ("", "echo apple | $TOOL shell $LIST"),
    "shell LIST, a typo": ("", "echo recieeve | $TOOL shell $LIST"),
    "compare FILE": ("", "$TOOL compare whole.bloom"),
    "compare LIST": ("", "$TOOL compare $LIST"),
    "add": ("$TOOL merge whole.bloom -o more.bloom", "$TOOL add more.bloom zorvik"),
    "merge": ("", "$TOOL merge whole.bloom more.bloom -o both.bloom"),
}


def seconds(command: str, checkout: Path, words: Path, folder: Path) -> float:
    """Run a command with a checkout's launcher, in a folder of that checkout's own."""
    settings = {"TOOL": str(checkout / "bloomspell"), "LIST": str(words)}
    line = command.replace("$TOOL", '"$TOOL"').replace("$LIST", '"$LIST"')
    start = time.perf_counter()
    done = subprocess.run(line, shell=True, cwd=folder, env=os.environ | settings,
                          capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{shlex.quote(command)} failed: {done.stderr}")
    return time.perf_counter() - start


def measure(words: Path, checkouts: list[Path], scratch: Path, rounds: int) -> None:
    """Print each job's median times. The checkouts take turns, so a slow spell hits both."""
    folders = [Path(tempfile.mkdtemp(dir=scratch)) for _ in checkouts]
    for name, (before, command) in JOBS.items():
        times: list[list[float]] = [[] for _ in checkouts]
        for _ in range(rounds * (5 if name.startswith("query") else 1)):
            for checkout, folder, own in zip(checkouts, folders, times):
                if before:
                    seconds(before, checkout, words, folder)
                own.append(seconds(command, checkout, words, folder))
        medians = [statistics.median(own) for own in times]
        share = f"{medians[0] / medians[1]:7.2f} of its time" if len(medians) > 1 else ""
        print(f"{name:28}" + "".join(f"{each:8.3f} s" for each in medians) + share, flush=True)


def main() -> None:
    """Run everything in a scratch folder."""
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    words = Path(sys.argv[1]).resolve()
    checkouts = [ROOT] + [Path(other).resolve() for other in sys.argv[2:]]
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for checkout in checkouts:
            seconds("$TOOL --version && $TOOL query apple", checkout, words, scratch)
        listed = list(json.loads(words.read_text("utf-8")))
        print(f"{len(listed):,} words")
        measure(words, checkouts, scratch, 7)
        longer = sorted({prefix + word for prefix in PREFIXES for word in listed})
        (scratch / "longer.json").write_text(json.dumps(dict.fromkeys(longer, 1)), "utf-8")
        print(f"\n{len(longer):,} words")
        measure(scratch / "longer.json", checkouts, scratch, 3)


if __name__ == "__main__":
    main()
