// Compares the package with nspell, typo-js and the one-file reader, and its answers with Java's.
//
// usage: npm run benchmark -- MISSPELLINGS
//
// MISSPELLINGS is a folder of NAME.tsv files in English and seeded/LANGUAGE.tsv files, each line a
// misspelling, a tab and the word that was meant. It needs Debian's Hunspell dictionaries.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { gzipSync } from "node:zlib";
import { answers, bloomspell, javaAnswers, ROOT } from "./test/java.mjs";

const HUNSPELL = "/usr/share/hunspell";
const LANGUAGES = { de: "de_DE", es: "es_ES", fr: "fr_FR", ru: "ru_RU" };
const ENGLISH = `${ROOT}/filters/en_US.bloom`;
const text = (path) => readFileSync(path, "utf8");
const pairsOf = (path) => text(path).trim().split("\n").map((line) => line.split("\t"));

const CHECKERS = {
  async bloomspell(language, filter) {
    const speller = await (await import("./src/index.js")).Speller.load(filter);
    return { isKnown: (word) => speller.isKnown(word), suggest: (word) => speller.suggest(word) };
  },
  async nspell(language) {
    const { default: nspell } = await import("nspell");
    const speller = nspell(text(`${HUNSPELL}/${language}.aff`), text(`${HUNSPELL}/${language}.dic`));
    return { isKnown: (word) => speller.correct(word), suggest: (word) => speller.suggest(word) };
  },
  async "typo-js"(language) {
    const { default: Typo } = await import("typo-js");
    const speller = new Typo(language, text(`${HUNSPELL}/${language}.aff`), text(`${HUNSPELL}/${language}.dic`));
    return { isKnown: (word) => speller.check(word), suggest: (word) => speller.suggest(word) };
  },
  async "one-file reader"(language, filter) {
    const { Filter } = await import(`${ROOT}/examples/javascript/bloomspell.mjs`);
    const reader = new Filter(readFileSync(filter));
    return { isKnown: (word) => reader.isKnown(word) };
  },
};

/** Returns the milliseconds that each item takes. */
function timeEach(items, work) {
  const start = performance.now();
  items.forEach(work);
  return (performance.now() - start) / items.length;
}

async function measureEnglish(folder) {
  const pairs = pairsOf(`${folder}/aspell.tsv`);
  const words = Array(100).fill(pairs.flat()).flat();
  const rows = {};
  for (const [name, load] of Object.entries(CHECKERS)) {
    const { isKnown, suggest } = await load("en_US", ENGLISH);
    rows[name] = { "lookup, µs": 1000 * Math.min(...[1, 2, 3].map(() => timeEach(words, (word) => isKnown(word)))) };
    if (suggest) {
      // typo-js takes about a second a word.
      const sample = name === "typo-js" ? pairs.filter((_, i) => i % 10 === 0) : pairs;
      let right = 0;
      rows[name]["suggestion, ms"] = timeEach(sample, ([typed, meant]) => (right += suggest(typed)[0] === meant));
      rows[name]["right first, %"] = (100 * right) / sample.length;
    }
  }
  print("English", rows);
}

/** Each checker loads French in a process of its own, which is given a minute. */
function measureFrench(filter) {
  const rows = {};
  for (const name of ["bloomspell", "nspell", "typo-js"]) {
    try {
      const options = { timeout: 60_000, stdio: "pipe" };
      rows[name] = JSON.parse(execFileSync(process.execPath, [import.meta.filename, "--load", name, filter], options));
    } catch (error) {
      console.log(`${name} did not load French: ${error.signal ?? error.status}`);
    }
  }
  print("French, to the first answer", rows);
}

async function compareWithJava(name, filter, pairs) {
  const { Speller } = await import("./src/index.js");
  const words = pairs.map(([typed]) => typed);
  const java = javaAnswers(filter, words);
  const different = answers(await Speller.load(filter), words).filter((row, i) => row !== java[i]);
  console.log(`${name}: ${different.length} of ${words.length} answers differ from Java's`, ...different.slice(0, 3));
  if (different.length > 0) process.exitCode = 1;
}

function print(title, rows) {
  for (const row of Object.values(rows)) {
    for (const column of Object.keys(row)) row[column] = Number(row[column].toPrecision(3));
  }
  console.log(title);
  console.table(rows);
}

process.chdir(process.env.INIT_CWD ?? ".");
const [folder, name, filter] = process.argv.slice(2);
if (folder === "--load") {
  const start = performance.now();
  (await CHECKERS[name]("fr_FR", filter)).isKnown("élève");
  console.log(JSON.stringify({ ms: performance.now() - start, "peak MB": process.resourceUsage().maxRSS / 1024 }));
} else {
  const files = ["src/index.js", "src/files.js", "dist/core.js", "dist/never-offered.js", "dist/data/en_US.bloom"];
  const size = (paths) => paths.reduce((sum, path) => sum + gzipSync(readFileSync(`${import.meta.dirname}/${path}`)).length, 0) / 1e6;
  const full = size([...files, "dist/english-edits.js", "dist/data/en_US.words"]);
  print("Download for English, gzipped", { "with suggestions": { MB: full }, without: { MB: size(files) } });
  await measureEnglish(folder);
  const scratch = mkdtempSync(`${tmpdir()}/bloomspell-`);
  for (const [code, language] of Object.entries(LANGUAGES)) {
    bloomspell("build", `${HUNSPELL}/${language}.dic`, "--suggestions", "-o", `${scratch}/${code}.bloom`);
    await compareWithJava(language, `${scratch}/${code}.bloom`, pairsOf(`${folder}/seeded/${code}.tsv`));
  }
  measureFrench(`${scratch}/fr.bloom`);
  rmSync(scratch, { recursive: true });
  for (const file of readdirSync(folder).filter((each) => each.endsWith(".tsv"))) {
    await compareWithJava(file, ENGLISH, pairsOf(`${folder}/${file}`));
  }
}
