"""Time whole commands beside their peers with hyperfine, and show how they scale."""

import json
import os
import random
import re
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import server

LAUNCHER = str(Path(__file__).resolve().parents[2] / "bloomspell")
TOOL = shlex.quote(LAUNCHER)
MANUAL = Path("/usr/share/doc/python3/html/_sources")
POLISH = Path("/usr/share/dict/polish")
PROGRAMS = ("hyperfine", "aspell", "hunspell", "codespell", "pandoc")
PACKAGES = " ".join(PROGRAMS) + " aspell-en hunspell-en-us hunspell-de-de python3-doc wpolish"
# Source code that the typo model's vocabulary has not seen.
TREE = """
golang-google-grpc-dev libeigen3-dev librust-clap-dev php-symfony-console python3-matplotlib
python3-networkx python3-sympy python3-tornado ruby-rack
""".split()
CODESPELL_FOUND = 65
LIST = f"{TOOL} check --format list"


def compare(work: str, ours: str, peer_name: str, peer: str, rounds: int) -> None:
    """Alternate the two commands, so that a slow spell hits both, and print their medians."""
    pairs = []
    for _ in range(rounds):
        subprocess.run(["hyperfine", "-i", "-r", "1", "--export-json", "times.json", ours, peer],
                       check=True, capture_output=True)
        results = json.loads(Path("times.json").read_text())["results"]
        if any(result["exit_codes"][0] not in (0, 1, CODESPELL_FOUND) for result in results):
            sys.exit(f"{work}: a command failed")
        pairs.append([result["mean"] for result in results])
    mine, theirs = (statistics.median(times) for times in zip(*pairs))
    print(f"{work:36}{mine:7.3f} s  {peer_name:12}{theirs:7.3f} s{theirs / mine:7.2f}", flush=True)


def cost(command: str) -> tuple[float, float]:
    """Return a command's seconds, and its peak resident memory in MB."""
    start = time.perf_counter()
    with subprocess.Popen(f"exec {command} >/dev/null 2>&1", shell=True) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1000


def scale(work: str, command: str, small: str, large: str) -> None:
    """Print what ten times the input costs."""
    (seconds, memory), (more_seconds, more_memory) = (
        min(cost(command.replace("{}", name)) for _ in range(3)) for name in (small, large))
    print(f"{work:12}{seconds:6.2f} s to{more_seconds:6.2f} s ({more_seconds / seconds:.1f}x)"
          f"{memory:7.0f} MB to{more_memory:5.0f} MB ({more_memory / memory:.1f}x)", flush=True)


def prepare(misspellings: Path) -> None:
    """Write the inputs to the working folder."""
    sources = " ".join(shlex.quote(str(path)) for path in sorted(MANUAL.rglob("*.txt")))
    subprocess.run(f"""
        cat {sources} >one.txt
        cat one.txt one.txt one.txt one.txt one.txt >five.txt
        cat five.txt five.txt >ten.txt
        awk 'NR % 10 == 0' {POLISH} >tenth.txt
        awk 'NR % 10 == 0' one.txt >part.txt
        grep -E "^[A-Za-z][A-Za-z ,.']{{40,}}$" one.txt | head -20000 >lines.txt
        cut -c 1-20 lines.txt >starts.txt
        head -2000 lines.txt >few-lines.txt
        head -2000 starts.txt >few-starts.txt
        cut -f 1 {shlex.quote(str(misspellings))} | sed 's/^/^/' >typos.txt
        echo 'class Empty {{ public static void main(String[] args) {{}} }}' >Empty.java
        javac Empty.java
        echo 'A wrod of advice.' >line.txt # bloomspell:ignore
        pandoc --quiet -f rst -t gfm {MANUAL}/library/stdtypes.rst.txt |
          awk '(n += length + 1) < 1e5' >page.md
        apt-get -qq download manpages-de {" ".join(TREE)} 2>/dev/null
        dpkg -x manpages-de_*.deb de && rm manpages-de_*.deb
        mkdir tree && for package in *.deb; do dpkg -x "$package" "tree/$package"; done
        find de -path '*/man/*' -type f | sort | xargs zcat | grep -v '^[.]' |
          sed 's/\\\\f[A-Z]//g; s/\\\\.//g' | awk '(n += length + 1) < 1e7' >german.txt
        {TOOL} check --format list -d de_DE german.txt >/dev/null
        {TOOL} --version""", shell=True, check=True)
    german = Path("german.txt").read_text("utf-8")
    words = sorted(set(re.findall(r"(?<= )[A-Za-zäöü][a-zäöüß]{5,}(?= )", german)))
    swapped = (f"^{w[:2]}{w[3]}{w[2]}{w[4:]}\n" for w in random.Random(1).sample(words, 1000))
    Path("german-typos.txt").write_text("".join(swapped), "utf-8")


def compare_typos() -> None:
    """Compare with typos-cli where it is installed, and time a hook in 3,000 files of the tree."""
    if shutil.which("typos"):
        compare("typos, a large tree", f"{TOOL} typos tree", "typos-cli", "typos tree || true", 7)
    files = sorted(path for path in Path("tree").rglob("*") if path.is_file())
    for path in random.Random(1).sample(files, 3000):
        (Path("repository") / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, Path("repository") / path)
    shutil.copy("line.txt", "repository")
    hook = f"XDG_CACHE_HOME=$PWD/cache {TOOL} typos --hook repository/line.txt"
    subprocess.run(f"git init -q repository && git -C repository add . && {hook}",
                   shell=True, capture_output=True)
    compare("typos --hook, second run", hook, "query", f"{TOOL} query apple", 21)


def main() -> None:
    """Run everything in a scratch folder."""
    if not (all(map(shutil.which, PROGRAMS)) and MANUAL.exists() and POLISH.exists()):
        sys.exit(f"install these Debian packages first: {PACKAGES}")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        os.environ["LC_ALL"] = "C.UTF-8"
        prepare(Path(sys.argv[1]))
        aspell = "aspell -d en_US"
        print("Median time, the peer's, and times as fast as the peer")
        compare("check, one file", f"{TOOL} check one.txt", "codespell", "codespell one.txt", 7)
        compare("check, the folder", f"{TOOL} check {MANUAL}",
                "codespell", f"codespell {MANUAL}", 7)
        compare("check, one line", f"{TOOL} check line.txt", "query", f"{TOOL} query wrod", 21)
        compare("list, one file", f"{LIST} one.txt", "Aspell", f"{aspell} list <one.txt", 7)
        compare("list, five copies", f"{LIST} five.txt", "Aspell", f"{aspell} list <five.txt", 5)
        compare("list, one file", f"{LIST} one.txt", "Hunspell", "hunspell -d en_US -l one.txt", 1)
        compare("list, German", f"{LIST} -d de_DE german.txt",
                "Hunspell", "hunspell -d de_DE -l german.txt", 1)
        compare("typos, a large tree", f"JAVA_OPTS=-Xmx256m {TOOL} typos tree",
                "codespell", "codespell tree", 7)
        compare_typos()
        compare("query apple", f"{TOOL} query apple", "empty Java", "java Empty", 21)
        compare("query apple", f"{TOOL} query apple",
                "Hunspell", "echo apple | hunspell -d en_US", 21)
        compare("suggestions", f"{TOOL} -a <typos.txt", "Aspell", f"{aspell} -a <typos.txt", 3)
        compare("suggestions, on one core", f"taskset -c 0 {TOOL} -a <typos.txt",
                "Aspell", f"taskset -c 0 {aspell} -a <typos.txt", 3)
        compare("suggestions, German", f"{TOOL} -a -d de_DE <german-typos.txt",
                "Hunspell", "hunspell -a -d de_DE <german-typos.txt", 1)
        print("\nThe language server")
        server.type_into(LAUNCHER, Path("page.md"))
        print("\nAt ten times the input")
        scale("build", f"{TOOL} build {{}} -o polish.bloom", "tenth.txt", str(POLISH))
        scale("query", f"{TOOL} query -d polish.bloom <{{}}", "tenth.txt", str(POLISH))
        scale("check", f"{LIST} {{}}", "one.txt", "ten.txt")
        scale("correct", f"{TOOL} correct <{{}}", "few-lines.txt", "lines.txt")
        scale("complete", f"{TOOL} complete <{{}}", "few-starts.txt", "starts.txt")
        scale("context", f"{TOOL} build --context --from-text {{}} -o manual.bloom",
              "part.txt", "one.txt")


if __name__ == "__main__":
    main()
