import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { Speller } from "../src/index.js";

const ROOT = `${import.meta.dirname}/../../..`;
const LINES = ["wireles hedphones", "thequickbrownfox", "A leter form the bnak, NOT of Zorvik.", "the fil ter isstale", "an atrial flutter", "caf\u00e9 😀 wrod", ""];

const bloomspell = (args, input) => execFileSync("java", ["-jar", `${ROOT}/target/bloomspell-cli.jar`, ...args], { input, encoding: "utf8" });

function assertSameAsJava(speller, dictionary) {
  const expected = bloomspell(["correct", "-d", dictionary, "--format", "json"], `${LINES.join("\n")}\n`);
  assert.deepEqual(LINES.map((line) => speller.correct(line)), expected.trim().split("\n").map((line) => JSON.parse(line)));
  const ranked = bloomspell(["correct", "-d", dictionary, "--format", "json", "-n", "3"], `${LINES.join("\n")}\n`);
  assert.deepEqual(LINES.map((line) => speller.corrections(line, 3)), ranked.trim().split("\n").map((line) => JSON.parse(line).alternatives));
  const lines = bloomspell(["complete", "-d", dictionary, "--lines", "--format", "json", "-n", "3", "teh word gr"]);
  assert.deepEqual(speller.completeLine("teh word gr", 3), JSON.parse(lines).completions);
  assert.deepEqual(speller.complete("the word gr", 3), bloomspell(["complete", "-d", dictionary, "-n", "3", "the word gr"]).trim().split("\n"));
}

test("the bundled English corrects and completes as in Java", async () => {
  const english = await Speller.bundled("en_US");
  assertSameAsJava(english, "en_US");
  const [first] = english.suggest("recieve", 3);
  assert.ok(first.word === "receive" && first.probability > 0.7);
  assert.throws(() => english.correct("a", 2), RangeError);
});

test("so does a model that was learned from text, and a damaged one is reported", async (context) => {
  const folder = mkdtempSync(`${tmpdir()}/bloomspell-`);
  context.after(() => rmSync(folder, { recursive: true }));
  bloomspell(["build", "--from-text", "--context", `${ROOT}/docs`, "-o", `${folder}/a.bloom`]);
  assertSameAsJava(await Speller.load(`${folder}/a.bloom`), `${folder}/a.bloom`);
  const bytes = readFileSync(`${folder}/a.bloom`);
  await assert.rejects(Speller.load(bytes.fill(0, bytes.length - 9)), /damage in its context model/);
});
