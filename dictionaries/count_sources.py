#!/usr/bin/env python3
"""Weigh each word by how widely some large Debian packages of source code and manuals use it.

usage: count_sources.py > counts.tsv

A package adds 1 for a word in one of its files, 2 for three files, 3 for seven, and so on, so that
a typo which was copied about counts for little. It downloads about 400 MB.
"""

import gzip
import io
import math
import re
import subprocess
import tarfile
import tempfile
import zipfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

PACKAGES = """
openjdk-17-source groovy-doc golang-1.19-src golang-golang-x-tools-dev
golang-golang-x-net-dev golang-github-docker-docker-dev rust-src librust-tokio-dev
libpython3.11-testsuite python3.11-doc python-django-doc python3-twisted python3-scipy
python3-pandas python3-sqlalchemy python3-sphinx python3-botocore ansible-core perl-doc libruby3.1
ruby-activerecord ruby-actionpack ruby-activesupport nodejs-doc node-typescript node-babel7 eslint
webpack node-mdn-browser-compat-data wordpress mediawiki libboost1.74-dev llvm-14-dev qtbase5-dev
mingw-w64-common linux-doc-6.1 manpages-dev libssl-doc apache2-doc postgresql-doc-15
git-doc cmake-data emacs-el vim-runtime zsh-common
""".split()
LARGEST_FILE = 2_000_000
# Translations, data that only looks like words, and copies of other projects.
SKIPPED = re.compile(
    r"\.(po|svg|map|pem|crt|ps|eps|pdf|dic|aff|lock|sum)$|\.min\.|searchindex"
    r"|/(vendor|node_modules|book|i18n|languages|spell)/"
)
SEPARATORS = bytes(c if chr(c).isalnum() or c > 127 else 32 for c in range(256))
ENCODED = re.compile(rb"\d[A-Za-z]+\d+[A-Za-z]|[\x80-\xff]|.{41}")
WORD = re.compile(rb"[A-Z]?[a-z]{2,}|[A-Z]{3,}(?![a-z])")


def files(package: Path) -> Iterator[bytes]:
    command = ["dpkg-deb", "--fsys-tarfile", str(package)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as unpacked:
        with tarfile.open(fileobj=unpacked.stdout, mode="r|") as tar:
            for member in tar:
                wanted = member.isreg() and not SKIPPED.search(member.name)
                file = tar.extractfile(member) if wanted else None
                data = file.read() if file else b""
                if data and member.name.endswith("/src.zip"):
                    with zipfile.ZipFile(io.BytesIO(data)) as archive:
                        yield from map(archive.read, archive.namelist())
                else:
                    yield gzip.decompress(data) if data and member.name.endswith(".gz") else data


def weights(package: Path) -> Counter[bytes]:
    uses: Counter[bytes] = Counter()
    for data in files(package):
        if len(data) < LARGEST_FILE and b"\0" not in data:
            runs = set(data.translate(SEPARATORS).split())
            plain = b" ".join(run for run in runs if not ENCODED.search(run))
            uses.update({word.lower() for word in WORD.findall(plain) if len(word) > 2})
    return Counter({word: int(math.log2(1 + count)) for word, count in uses.items()})


def main() -> None:
    total: Counter[bytes] = Counter()
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor() as pool:
        subprocess.run(["apt-get", "-qq", "download", *PACKAGES], cwd=folder, check=True)
        for found in pool.map(weights, Path(folder).glob("*.deb")):
            total.update(found)
    for word, weight in sorted(total.items()):
        print(f"{word.decode()}\t{weight}")


if __name__ == "__main__":
    main()
