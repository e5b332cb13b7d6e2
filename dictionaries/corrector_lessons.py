"""The texts that the corrector's score is fitted to, and the dictionaries that it has for each."""

import html
import json
import random
import re
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import pronounced
from make_lists import HERE, SCOWL
from misspeller import Misspeller
from mistakes import WORD, Errors, Typist

sys.path.append(str(HERE.parent / "src/benchmark"))
import real_errors  # noqa: E402
import real_words  # noqa: E402

FORTUNES = Path("/usr/share/games/fortunes")
GUIDE = Path("/usr/share/doc/installation-guide-amd64")
MANUAL = Path("/usr/share/doc/python3/html/_sources")
ENGLISH = ["en_US"]
Pairs = list[tuple[str, str]]


class Lesson(NamedTuple):
    """Typed and clean texts, how much they count, and which of the corrector's questions to ask."""

    name: str
    question: str
    dictionaries: list[str]
    pairs: Pairs
    weight: float


def real(folder: Path, name: str) -> Pairs:
    return real_errors.half(folder, name, fitting=True)


def paragraphs(text: str) -> list[str]:
    blocks = (" ".join(block.split()) for block in re.split(r"\n[%\s]*\n", text))
    return list(dict.fromkeys(
        block for block in blocks if block.isprintable() and len(block) > 30
        and re.match(r"\W?\w.*[.!?]\W?$", block)
        and sum(c.isalpha() or c == " " for c in block) > 0.9 * len(block)))


def fortunes(language: str) -> list[str]:
    files = (path for path in sorted((FORTUNES / language).iterdir())
             if path.is_file() and not path.is_symlink() and path.suffix != ".dat")
    text = "\n\n".join(path.read_text("utf-8", "replace") for path in files)
    return paragraphs(re.sub(r"(?m)^\s*--.*", "", text))


def guide(language: str) -> list[str]:
    pages = "".join(path.read_text("utf-8") for path in sorted((GUIDE / language).glob("*.html")))
    found = re.findall(r"(?s)<p>(.*?)</p>", re.sub(r"(?s)<code.*?>(.*?)</code>", r"`\1`", pages))
    plain = (" ".join(html.unescape(re.sub("<.*?>", "", each)).split()) for each in found)
    return paragraphs("\n\n".join(plain))


def manual() -> list[str]:
    text = "\n\n".join(path.read_text("utf-8") for path in sorted(MANUAL.rglob("*.txt")))
    return paragraphs(re.sub(r":\w+:|`(?=`)", "", text))


def sentences(blocks: list[str], count: int) -> list[str]:
    cut = [each for block in blocks for each in re.split(r"(?<=[.!?])\s+(?=\w)", block)]
    fitting = sorted({each for each in cut if 4 <= len(each.split()) <= 50})
    return random.Random(1).sample(fitting, min(count, len(fitting)))


def learn(name: str, lines: list[str], scratch: Path, *options: str) -> str:
    """Builds a dictionary, and returns its path."""
    (scratch / f"{name}.txt").write_text("\n".join(lines) + "\n", "utf-8")
    command = [str(HERE.parent / "bloomspell"), "build", *options, f"{name}.txt"]
    subprocess.run([*command, "-o", f"{name}.bloom"], cwd=scratch, check=True, capture_output=True)
    return str(scratch / f"{name}.bloom")


def real_lessons(folder: Path, scratch: Path) -> Iterator[Lesson]:
    papers = (folder / "scanned.train").read_text("utf-8").splitlines()
    with_papers = [learn("papers", papers, scratch, "--context", "--from-text"), *ENGLISH]
    weights = {"essays": 3.5, "confusable": 1, "scanned": 0.7, "right-prose": 1.5}
    for name, weight in weights.items():
        yield Lesson(name, "line", ENGLISH, real(folder, name), weight)
        yield Lesson(f"{name}, papers", "line", with_papers, real(folder, name), weight / 3)
    for name, weight in {"essays": 4, "confusable": 1, "right-prose": 0.5}.items():
        yield Lesson(f"{name}, edited", "edited", ENGLISH, real(folder, name), weight)
    yield Lesson("essays, word-in-line", "word", ENGLISH, real(folder, "essays"), 1)
    yield Lesson("confusable, word", "word", ENGLISH, real(folder, "confusable"), 0.3)

    titles = (folder / "catalogue.txt").read_text("utf-8").splitlines()
    queries = real(folder, "queries") + real(folder, "right-queries")
    yield Lesson("queries, English", "line", ENGLISH, queries, 0.5)
    plain = learn("plain", (HERE / "en_US.json").read_text("utf-8").splitlines(), scratch,
                  "--suggestions", "--format", "json", "--locale", "en")
    for name in ("essays", "right-prose", "queries"):
        yield Lesson(f"{name}, no model", "line", [plain], real(folder, name)[:1500], 0.3)
    for size, weight in {len(titles): 3, 3000: 0.5, 40: 0.3}.items():
        chosen = random.Random(size).sample(titles, size)
        shop = learn(f"shop{size}", chosen, scratch, "--context", "--format", "lines")
        yield Lesson(f"queries, {size}", "line", [shop, *ENGLISH], queries, weight)
        yield Lesson(f"queries, {size} alone", "line", [shop], queries, weight / 3)
        # A small shop's customers ask for what it sells, which few of those queries do.
        sold = "\n".join(chosen[:400]).lower()
        asked = re.findall(r"(?<!\S)[a-z-]+(?: [\w-]+){1,2}(?!\S)", sold)
        typist = Typist(" ".join(asked), seed=size)
        often = [4 if "-" in query else 1 for query in asked]
        pairs = [(typist.spoil(query, [(typist.typo, 0.08)], 0.06, 0.5), query)
                 for query in typist.random.choices(asked, often, k=1200)]
        yield Lesson(f"titles, {size} alone", "line", [shop], pairs, 0.3)
        yield Lesson(f"titles, {size}", "line", [shop, *ENGLISH], pairs, 0.1)


def generated(typist: Typist, lines: list[str]) -> Pairs:
    """Gives the lines to writers who make no mistakes, a few, many, or mistakes in spaces."""
    writers: list[tuple[Errors, float]] = [
        ([], 0.0), ([], 0.0), ([(typist.typo, 0.05)], 0.003),
        ([(typist.slip, 0.08), (typist.slip, 0.08)], 0.0),
        ([(typist.slip, 0.05), (typist.spaced, 0.025)], 0.04)]
    pairs = [(typist.spoil(line, *writers[n % len(writers)]), line) for n, line in enumerate(lines)]
    queries = (" ".join(line.split()[1:3 + n % 7]).lower() for n, line in enumerate(lines[::2]))
    # Some queries have no spaces, and a few lines are in capitals.
    pairs += [(typist.spoil(query, [(typist.typo, 0.1)] if n % 4 else [], n % 4 == 0), query)
              for n, query in enumerate(queries)]
    typist.random.shuffle(pairs)
    return [(typed.upper(), clean.upper()) if n % 50 == 0 else (typed, clean)
            for n, (typed, clean) in enumerate(pairs)]


def language_lessons(scratch: Path) -> Iterator[Lesson]:
    """None of these texts is one that the manual's benchmarks score."""
    texts = {"en": fortunes(""), "es": fortunes("es"), "it": fortunes("it"), "ru": fortunes("ru"),
             "de": guide("de"), "fr": guide("fr")}
    for language, blocks in texts.items():
        lines = sentences(blocks, 40_000)
        held = min(2500, len(lines) // 3)
        typist = Typist(" ".join(lines[:500]), seed=1)
        pairs = generated(typist, lines[:held])
        locale = ["--locale", language] if language in ("ru", "fr", "it") else []
        own = learn(language, lines[held:], scratch, "--context", "--from-text", *locale)
        yield Lesson(f"{language}, learned", "line", [own], pairs, 0.4)
        typos = [(typist.spoil(line, [(typist.typo, 0.15)]), line) for line in lines[:600]]
        yield Lesson(f"{language}, learned, word", "word", [own], typos, 0.2)
        counts = Counter(WORD.findall(" ".join(lines[held:]).lower()))
        rows = [f"{word} {count}" for word, count in counts.items()]
        counted = learn(f"{language}-counted", rows, scratch, "--suggestions", "--locale", language)
        yield Lesson(f"{language}, counted", "line", [counted], pairs[:1000], 0.3)
        if language == "en":
            yield Lesson("en, slips", "line", ENGLISH, pairs, 0.3)
        else:
            yield Lesson(f"{language}, installed", "line", [language], pairs[:1000], 0.4)
            yield Lesson(f"{language}, both", "line", [own, language], pairs[:800], 0.2)


def rare_words(lines: list[str]) -> Lesson:
    """Specialists use rare words, and the real texts have few of those."""
    lists = [[word for word in (SCOWL / f"english-words.{size}").read_text("utf-8").split()
              if word.isalpha()] for size in (60, 70, 80)]
    pick = random.Random(1)
    changed = [re.sub(r"\b[a-z]{6,}\b", lambda _: pick.choice(pick.choice(lists)), line, count=1)
               for line in lines]
    return Lesson("English, rare words", "line", ENGLISH, [(line, line) for line in changed], 0.35)


def english_lessons() -> Iterator[Lesson]:
    frequencies = json.loads((HERE / "en_US.json").read_text("utf-8"))
    sounds = pronounced.align(frequencies)
    misspeller = Misspeller(sounds, seed=3)
    confusions = real_words.Confusions()
    # Many of the fortunes are misspelled on purpose.
    plain = [block for block in fortunes("")
             if all(word in frequencies for word in re.findall(r"(?<![\w'])[a-z]+\b(?!')", block))]
    texts = {"fortunes": plain, "manual": manual(), "guide": guide("en")}
    lines = sentences(texts["fortunes"], 7000) + sentences(texts["manual"], 2000)
    typist = Typist(" ".join(lines[:500]), seed=2)

    def by_ear(word: str) -> str:
        return "".join(misspeller.misspell(sounds[word])) or word if word in sounds else word

    def by_ear_twice(word: str) -> str:
        if word not in sounds:
            return word
        units = [(sound, typed) for (sound, _), typed
                 in zip(sounds[word], misspeller.misspell(sounds[word]))]
        return "".join(misspeller.misspell(units)) or word

    def alike(word: str) -> str:
        return typist.random.choice(confusions.of(word, by_sound=True) or [word])

    spellings: dict[str, list[str]] = defaultdict(list)
    for word in sorted(frequencies.keys() & confusions.sounds.keys()):
        spellings[confusions.sounds[word][0]].append(word)

    def rare_alike(word: str) -> str:
        return typist.random.choice(spellings[[*confusions.sounds[word], ""][0]] or [word])

    def mistaken(word: str) -> str:
        """Spells by ear, where that gives another common word."""
        tries = (by_ear(word) for _ in range(4))
        return next((each for each in tries if each != word and each in confusions.common), word)

    def near(word: str) -> str:
        return typist.random.choice(confusions.of(word, by_sound=False) or [word])

    writers: list[Errors] = [
        [], [], [(by_ear, 0.04), (alike, 0.03)], [(typist.typo, 0.04), (alike, 0.03)],
        [(by_ear, 0.02), (by_ear_twice, 0.01), (typist.misread, 0.02)],
        [(by_ear, 0.08), (by_ear_twice, 0.05), (typist.typo, 0.05), (alike, 0.03)]]
    pairs = [(typist.spoil(line, writers[n % len(writers)]), line) for n, line in enumerate(lines)]
    yield Lesson("English", "line", ENGLISH, pairs, 0.4)
    yield Lesson("English, short", "line", ENGLISH, [
        (typist.spoil(line, [(by_ear, 0.08), (by_ear_twice, 0.15), (rare_alike, 0.3)], 0.08), line)
        for line in (" ".join(line.split()[2:4 + len(line) % 3]).lower() for line in lines)], 0.5)
    confused = [(mistaken, 0.3), (alike, 0.1), (rare_alike, 0.06), (near, 0.01)]
    pairs = [(typist.spoil(line, confused if n % 2 else [], 0.03 * (n % 4 == 1), 0), line)
             for n, line in enumerate(lines)]
    yield Lesson("English, real words", "line", ENGLISH, pairs, 0.25)
    yield Lesson("English, real words, edited", "edited", ENGLISH, pairs, 1)
    pairs = [(typist.with_moved_space(line), line) for line in lines[:600]]
    yield Lesson("English, moved spaces", "line", ENGLISH, pairs, 0.3)
    yield rare_words(lines)
    errors = [(by_ear, 0.1), (by_ear_twice, 0.1), (typist.typo, 0.02), (typist.slip, 0.01)]
    pairs = [(typist.spoil(line, errors), line) for line in lines[:5000]]
    yield Lesson("English, word in line", "word", ENGLISH, pairs, 0.4)
    for name, blocks in texts.items():
        # Far more words are wrong than in edited text, and train_corrector.py allows for that.
        pages = ["\v\v".join(blocks[first:first + 30]) for first in range(0, len(blocks), 30)]
        pairs = [(typist.spoil(page, [(alike, 0.08), (near, 0.012)], 0, 0), page)
                 for page in pages[:300]]
        yield Lesson(f"real words, {name}", "edited", ENGLISH, pairs, 0.5)


def lessons(folder: Path, scratch: Path) -> Iterator[Lesson]:
    yield from real_lessons(folder, scratch)
    yield from language_lessons(scratch)
    yield from english_lessons()
