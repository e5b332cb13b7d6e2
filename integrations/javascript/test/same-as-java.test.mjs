// TeaVM has a class library of its own, so every kind of answer is compared with Java's.
import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";
import { Speller } from "../src/index.js";
import { answers, bloomspell, javaAnswers, ROOT } from "./java.mjs";

const FIXTURES = `${ROOT}/src/test/resources/org/bloomspell/format/v1`;
const HUNSPELL = `${ROOT}/src/test/resources/hunspell`;
const scratch = mkdtempSync(`${tmpdir()}/bloomspell-`);
after(() => rmSync(scratch, { recursive: true }));

const UNUSUAL = [
  "", " ", "RECIEVE", "Recieve", "don’t", "ﬁnal", "cafe\u0301", "soft\u00adware", "İSTANBUL", "ıspanak", "STRASSE", "straße",
  "ΟΔΟΣ", "ŉ", "ǅ", "Ĳssel", "日本語 and wrod", "ไทยwrod", "привет мир", "😀 wrod 𝒳yz", "\u0000", "a".repeat(300),
  "see https://exmaple.com/pth or me@exmaple.org, 20kg, 0xDEADBEEF and wrod", "camelCsae snake_csae well-knwon", "a\rwrod",
  "Pneumonoultramicroscopicsilicovolcanoconiosis", "ofthe", "alot", "fukc",
];

async function assertSame(filter, lines) {
  assert.deepEqual(answers(await Speller.load(filter), lines), javaAnswers(filter, lines));
}

let state = 1;
const below = (bound) => (state = (state * 48271) % 2147483647) % bound;

/** Returns words of a list, each with one seeded slip. */
function misspelled(words, count) {
  return Array.from({ length: count }, () => {
    const letters = [...words[below(words.length)]];
    letters.splice(below(letters.length), below(2), ...(below(3) ? ["aeinrst"[below(7)]] : []));
    return letters.join("");
  });
}

const english = Object.keys(JSON.parse(readFileSync(`${ROOT}/dictionaries/en_US.json`, "utf8")));

test("English, with its word graph", () => assertSame(`${ROOT}/filters/en_US.bloom`, [...UNUSUAL, ...misspelled(english, 400)]));

test("the bundled English, which is compact, suggests what the jar's does", async () => {
  const lines = [...UNUSUAL, ...misspelled(english, 200)];
  assert.deepEqual(answers(await Speller.bundled("en_US"), lines), javaAnswers(`${ROOT}/filters/en_US.bloom`, lines));
});

test("seeded mixtures of scripts, marks and symbols", () => {
  const pieces = [..."😀𝒳𐐀𐐨éÉßẞİıΣςǅЖжא日ไ٣²½ⅷªʼ’'-‐·._@/:1\u0301\u093e\u00ad\u200b\u200d\u00a0\u2003\u0085\ufe0f\t\r", " ", " ", " ", "the", "The", "wrod", "THE"];
  const lines = Array.from({ length: 1500 }, () => Array.from({ length: 1 + below(9) }, () => pieces[below(pieces.length)]).join(""));
  return assertSame(`${ROOT}/filters/en_US.bloom`, lines);
});

test("English, from the filter alone", () => {
  bloomspell("build", `${ROOT}/dictionaries/en_GB.json`, "--epsilon", "1e-5", "--locale", "en-GB", "-o", `${scratch}/alone.bloom`);
  return assertSame(`${scratch}/alone.bloom`, [...UNUSUAL, ...misspelled(english, 40)]);
});

for (const name of readdirSync(FIXTURES).filter((file) => file.endsWith(".bloom"))) {
  test(`the released ${name}`, () => {
    const words = readFileSync(`${FIXTURES}/answers.tsv`, "utf8").split("\n").map((row) => row.split("\t")[0]);
    return assertSame(`${FIXTURES}/${name}`, [...words, "Türhaus", "türtür", "hausarbre", ...UNUSUAL]);
  });
}

for (const name of readdirSync(HUNSPELL)) {
  test(`Hunspell's rules: ${name}`, () => {
    const [affixes, stems, right, wrong] = readFileSync(`${HUNSPELL}/${name}`, "utf8").split("\n\n");
    writeFileSync(`${scratch}/${name}.aff`, `SET UTF-8\nWORDCHARS -'0123456789\n${affixes}\n`);
    writeFileSync(`${scratch}/${name}.dic`, `9\n${stems.replaceAll("; ", "\n")}\n`);
    bloomspell("build", `${scratch}/${name}.dic`, "--suggestions", "-o", `${scratch}/${name}.bloom`);
    return assertSame(`${scratch}/${name}.bloom`, `${right} ${wrong}`.trim().split(/\s+/));
  });
}

test("a dictionary that is stored as stems and rules", async () => {
  const pairs = Array.from({ length: 200 }, (_, n) => String.fromCharCode(98 + Math.floor(n / 20), 98 + (n % 20)));
  const rules = [["PFX P", "%u"], ["SFX A", "o%/B"], ["SFX B", "i%"]].flatMap(([head, add]) => [`${head} Y 200`, ...pairs.map((pair) => `${head} 0 ${add.replace("%", pair)} .`)]);
  writeFileSync(`${scratch}/stems.aff`, `SET UTF-8\nCOMPOUNDFLAG C\n${rules.join("\n")}\n`);
  writeFileSync(`${scratch}/stems.dic`, "3\nkerté/PAC\nházak/PAC\niPod/A\n");
  bloomspell("build", `${scratch}/stems.dic`, "--suggestions", "-o", `${scratch}/stems.bloom`);
  const words = ["bbukertéoccidd", "Házakkerté", "KERTÉOBB", "IPODOBB"];
  await assertSame(`${scratch}/stems.bloom`, [...words, ...misspelled(words, 30), ...UNUSUAL]);
  copyFileSync(`${FIXTURES}/../release-2.0.0/stems.bloom`, `${scratch}/old.bloom`);
  await assert.rejects(Speller.load(`${scratch}/old.bloom`), /old\.parts, which is missing/);
});

for (const options of [["--locale", "tr", "--suggestions"], ["--verbatim", "--seed", "-7"], ["--ignore-case", "--suggestions"], ["--ignore-case", "--verbatim"], ["--ignore-case", "--locale", "tr"]]) {
  test(`a list built with ${options.join(" ")}`, () => {
    const words = ["ıspanak", "İstanbul", "οδος", "straße", "привет", "𝒳yz", ...Array.from({ length: 70 }, (_, n) => "éa".repeat(70).slice(0, n + 1))];
    writeFileSync(`${scratch}/list.json`, JSON.stringify(words));
    bloomspell("build", `${scratch}/list.json`, ...options, "-o", `${scratch}/${options[0]}.bloom`);
    return assertSame(`${scratch}/${options[0]}.bloom`, [...words, ...words.map((word) => word.toUpperCase()), ...UNUSUAL]);
  });
}

for (const epsilon of ["0.1", "1e-12"]) {
  test(`a compact filter at ${epsilon}`, () => {
    bloomspell("build", `${ROOT}/dictionaries/software.json`, "--kind", "compact", "-e", epsilon, "--suggestions", "-o", `${scratch}/compact.bloom`);
    const words = Object.keys(JSON.parse(readFileSync(`${ROOT}/dictionaries/software.json`, "utf8")));
    return assertSame(`${scratch}/compact.bloom`, [...words, ...misspelled(words, 300), ...UNUSUAL]);
  });
}

const whole = readFileSync(`${FIXTURES}/classic.bloom`);
const DAMAGE = {
  empty: whole.subarray(0, 0),
  "not a filter": Buffer.from("apple\n".repeat(50)),
  "changed as text": Buffer.from(whole.toString()),
  "a web page": Buffer.from("<!DOCTYPE html>"),
  truncated: whole.subarray(0, whole.length - 9),
  "too new": Buffer.from(whole).fill(9, 8, 9),
  "a changed header": Buffer.from(whole).fill(77, 30, 31),
  "a changed payload": whole.map((byte, at) => (at === 115 ? byte ^ 1 : byte)),
};
for (const [name, bytes] of Object.entries(DAMAGE)) {
  test(`a file that is ${name} is rejected with Java's reason`, async () => {
    const path = `${scratch}/damaged.bloom`;
    writeFileSync(path, bytes);
    await assert.rejects(Speller.load(path), new Error(`${path}: ${javaAnswers(path, [])[0]}`));
  });
}
