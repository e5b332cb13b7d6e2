#!/usr/bin/python3
"""Compare Bloomspell's lexers with Pygments (Debian's python3-pygments) on real source files.

usage: lexers.py FOLDER...

Every word that `typos --fix` could edit in a source file is one that our lexer is certain is in a
comment. This prints each such word that Pygments takes for a string or for code, and the totals.
It exits with 1 if there are any.
"""

import collections
import multiprocessing
import os
import re
import subprocess
import sys
from pathlib import Path

from pygments.lexers import get_lexer_by_name, get_lexer_for_filename  # type: ignore[import]
from pygments.token import Comment, String  # type: ignore[import]
from pygments.util import ClassNotFound  # type: ignore[import]

ROOT = Path(__file__).resolve().parents[2]
# Names that Pygments does not know, or gives to another language.
LEXERS = {".h": "cpp", ".pl": "perl", ".pm": "perl", ".conf": "ini", ".am": "make", ".sql": "sql",
          ".mjs": "js", ".cjs": "js", ".jsx": "js", ".tsx": "ts", ".kts": "kotlin", ".r": "r"}


def is_text(path: Path) -> bool:
    try:
        return path.is_file() and "\0" not in path.read_text("utf-8")
    except UnicodeDecodeError:
        return False


def compare(row: str) -> tuple[str, int, list[str]]:
    """Return a file's language, how many words were compared, and the disagreements."""
    name, *offsets = row.split("\t")
    path = Path(name)
    text = path.read_bytes().decode()
    try:
        if path.suffix.lower() in LEXERS:
            lexer = get_lexer_by_name(LEXERS[path.suffix.lower()])
        elif not path.suffix and (shebang := re.match(r"#!.*?(sh|python|perl|ruby|node)", text)):
            lexer = get_lexer_by_name(shebang[1].replace("node", "js"))
        else:
            lexer = get_lexer_for_filename(name)
    except ClassNotFound:
        return "(no lexer in Pygments)", len(offsets), []
    prose = bytearray(len(text) + 1)
    at = 0
    for _, kind, token in lexer.get_tokens_unprocessed(text.replace("\r", " ") + "\n"):
        if kind in String.Doc or (kind in Comment and kind not in Comment.Preproc):
            prose[at:at + len(token)] = b"\1" * len(token)
        at += len(token)
    wrong = [offset for offset in map(int, offsets) if not prose[offset]]
    lines = [f"{name}:{text.count(chr(10), 0, at) + 1}: {text[at:at + 40]!r}" for at in wrong]
    return lexer.name, len(offsets), lines


def main() -> int:
    paths = [path for folder in sys.argv[1:] for path in sorted(Path(folder).rglob("*"))
             if ".git" not in path.parts and is_text(path)]
    class_path = os.environ.get("CLASSPATH", ROOT / "target/bloomspell-cli.jar")
    rows = subprocess.run(
        ["java", "-Dfile.encoding=UTF-8", "-cp", class_path,
         ROOT / "src/benchmark/java/org/bloomspell/benchmark/CommentWords.java"],
        input="\n".join(map(str, paths)), stdout=subprocess.PIPE, encoding="utf-8", check=True)
    compared: collections.Counter[str] = collections.Counter()
    disputed: collections.Counter[str] = collections.Counter()
    with multiprocessing.Pool() as pool:
        for language, words, lines in pool.imap(
                compare, [row for row in rows.stdout.splitlines() if "\t" in row], 16):
            compared[language] += words
            disputed[language] += len(lines)
            print(*lines, sep="\n", end="\n" if lines else "")
    for language, words in compared.most_common():
        print(f"{language}: {words} words, {disputed[language]} disputed")
    return int(compared.total() == 0 or disputed.total() > 0)


if __name__ == "__main__":
    sys.exit(main())
