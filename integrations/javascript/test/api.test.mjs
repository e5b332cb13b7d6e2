import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Speller } from "../src/index.js";
import { ROOT } from "./java.mjs";

const bytes = (name) => readFileSync(`${ROOT}/filters/${name}`);

test("bytes load as a file does, and may be reused afterwards", async () => {
  const bloom = Buffer.concat([Buffer.alloc(3), bytes("en_GB.bloom")]).subarray(3);
  const speller = await Speller.load(bloom);
  bloom.fill(0);
  assert.equal(speller.suggest("colur")[0], "colour");
  assert.deepEqual(speller.warnings(), []);
});

test("a damaged or cut section is one clear error", async () => {
  const whole = bytes("en_US.bloom");
  await assert.rejects(Speller.load(Buffer.from(whole).fill(0, whole.length - 50)), /damage in its word graph/);
  await assert.rejects(Speller.load(whole.subarray(0, whole.length - 1)), /truncated/);
});

test("a dictionary with context is one file, and the side files of an older one still load", async () => {
  const fixture = (name) => readFileSync(`${ROOT}/src/test/resources/org/bloomspell/format/${name}`);
  const [bloom, words, context] = ["bloom", "words", "context"].map((ending) => fixture(`release-2.0.0/shop.${ending}`));
  for (const source of [new Uint8Array(fixture("v2/shop.bloom")).buffer, { bloom, words, context }]) {
    const speller = await Speller.load(source);
    assert.deepEqual([speller.complete("red wi", 1), speller.complete("wi", 1)], [["wine"], ["wireless"]]);
    assert.deepEqual((await Speller.load(source, { context: false })).complete("red wi", 1), ["wireless"]);
  }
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
  await assert.rejects(Speller.load(7), /the bytes of a .bloom file/);
  const speller = await Speller.bundled("software");
  assert.throws(() => speller.isKnown(undefined), TypeError);
  assert.throws(() => speller.withWords("word"), TypeError);
});
