import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Speller } from "../src/index.js";
import { ROOT } from "./java.mjs";

const bytes = (name) => readFileSync(`${ROOT}/filters/${name}`);

test("bytes load as a file does, and may be reused afterwards", async () => {
  const bloom = Buffer.concat([Buffer.alloc(3), bytes("en_GB.bloom")]).subarray(3);
  const words = new Uint8Array(bytes("en_GB.words"));
  const speller = await Speller.load({ bloom, words: words.buffer });
  bloom.fill(0);
  words.fill(0);
  assert.equal(speller.suggest("colur")[0], "colour");
  assert.deepEqual(speller.warnings(), []);
});

test("a damaged word graph is a warning, and words are still known", async () => {
  const speller = await Speller.load({ bloom: bytes("en_US.bloom"), words: bytes("en_US.words").subarray(0, 999) });
  assert.match(speller.warnings()[0], /damaged/);
  assert.equal(speller.isKnown("word"), true);
});

test("without suggestions, asking for one says how to get them", async () => {
  const speller = await Speller.bundled("en_US", { suggestions: false });
  assert.equal(speller.check("a wrod\r\nand 😀 a wrod")[1].column, 9);
  assert.throws(() => speller.suggest("wrod"), /suggestions: false/);
  assert.deepEqual(speller.warnings(), []);
});

test("mistakes in a call are named", async () => {
  await assert.rejects(Speller.bundled("de_DE"), /there are en_US, en_GB, software/);
  await assert.rejects(Speller.load("missing.bloom"), /missing.bloom: no such file/);
  await assert.rejects(Speller.load(bytes("en_US.bloom")), /\{bloom, words, parts, context\}/);
  const speller = await Speller.bundled("software");
  assert.throws(() => speller.isKnown(undefined), TypeError);
  assert.throws(() => speller.withWords("word"), TypeError);
});
