#!/usr/bin/env node
// Prints what `bloomspell query` prints, for each line of standard input.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Filter } from "./bloomspell.mjs";

/** Yields the lines of standard input in batches, as they arrive. */
async function* batches() {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let unfinished = "";
  for await (const chunk of process.stdin) {
    const lines = decoder.decode(chunk, { stream: true }).split(/[\r\n]/);
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield lines;
  }
  yield [unfinished + decoder.decode()];
}

/** @param {string} line */
function trimmed(line) {
  let start = 0;
  let end = line.length;
  while (start < end && line[start] <= " ") start++;
  while (start < end && line[end - 1] <= " ") end--;
  return line.slice(start, end);
}

/** @type {(filter: Filter, word: string) => string} */
const answer = (filter, word) => {
  const known = filter.isKnown(word);
  if (!known) process.exitCode = 1;
  const shown = word.replace(/\p{Cc}/gu, (code) => `\\x${code.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return `${shown}\t${known ? "known" : "unknown"}\n`;
};

/** @type {(place: string, error: unknown) => never} */
const fail = (place, error) => {
  console.error(`${place}: ${error instanceof Error ? error.message : error}`);
  process.exit(2);
};

if (process.argv.length !== 3) fail("usage", "query.mjs FILE < words");
process.stdout.on("error", (error) => (error.code === "EPIPE" ? process.exit() : fail("standard output", error)));

let place = process.argv[2];
try {
  const filter = new Filter(readFileSync(place));
  place = "standard input";
  for await (const lines of batches()) {
    const words = (filter.verbatim ? lines : lines.map(trimmed)).filter((word) => word !== "");
    if (!process.stdout.write(words.map((word) => answer(filter, word)).join(""))) {
      await once(process.stdout, "drain");
    }
  }
} catch (error) {
  fail(place, error);
}
