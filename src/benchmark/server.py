"""Type into the language server, and print its delays and its memory."""

import json
import random
import statistics
import subprocess
import time
from pathlib import Path
from typing import Any

EDITS = 10_000
TYPED = "We hope that these lettres of yours will be read. "


class Client:
    """As little of the protocol as typing needs."""

    def __init__(self, tool: str) -> None:
        pipe = subprocess.PIPE
        self.process = subprocess.Popen([tool, "lsp"], stdin=pipe, stdout=pipe)

    def send(self, method: str, params: dict[str, Any], **more: int) -> None:
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        assert self.process.stdin
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()

    def diagnostics(self, version: int) -> list[Any]:
        assert self.process.stdout
        while True:
            length = int(self.process.stdout.readline().split()[1])
            params = json.loads(self.process.stdout.read(length + 2)).get("params", {})
            if params.get("version") == version:
                return list(params["diagnostics"])

    def megabytes(self) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0]) / 1000


def type_into(tool: str, document: Path) -> None:
    """Types a sentence key by key at a seeded place, deletes it in one edit, and so on."""
    text = document.read_text("utf-8")
    uri = document.resolve().as_uri()
    start = time.perf_counter()
    client = Client(tool)
    client.send("initialize", {"capabilities": {}}, id=1)
    item = {"uri": uri, "languageId": "markdown", "version": 0, "text": text}
    client.send("textDocument/didOpen", {"textDocument": item})
    shown = len(client.diagnostics(0))
    seconds = time.perf_counter() - start
    print(f"{len(text):,} characters, {shown} diagnostics, {seconds:.2f} s from the start")
    pick = random.Random(1)
    delays: list[float] = []
    memory = []
    line = 0
    for edit in range(EDITS):
        key = edit % (len(TYPED) + 1)
        line = pick.randrange(text.count("\n")) if key == 0 else line
        places = {"start": key % len(TYPED), "end": key}
        span = {name: {"line": line, "character": column} for name, column in places.items()}
        change = {"range": span, "text": TYPED[key: key + 1]}
        start = time.perf_counter()
        client.send(
            "textDocument/didChange",
            {"textDocument": {"uri": uri, "version": edit + 1}, "contentChanges": [change]},
        )
        client.diagnostics(edit + 1)
        delays.append(1000 * (time.perf_counter() - start))
        if edit + 1 in (100, EDITS // 10, EDITS // 2, EDITS):
            memory.append(f"{client.megabytes():.0f} MB after {edit + 1:,}")
    client.process.communicate()
    for name, some in (("the first 100 edits", delays[:100]), (f"all {EDITS:,}", delays)):
        median, high = statistics.median(some), statistics.quantiles(some, n=20)[-1]
        print(f"{name}: median {median:.1f} ms, 95th percentile {high:.1f} ms")
    print(", ".join(memory))
