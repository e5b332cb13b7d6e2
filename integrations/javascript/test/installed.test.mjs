// Packs the package, installs it in another folder, and uses it there as people would.
import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { ROOT } from "./java.mjs";

const PACKAGE = `${ROOT}/integrations/javascript`;
const project = mkdtempSync(`${tmpdir()}/bloomspell project `);
const run = (program, ...args) => execFileSync(program, args, { cwd: project, encoding: "utf8" });

before(() => {
  cpSync(`${import.meta.dirname}/project`, project, { recursive: true });
  mkdirSync(`${project}/public`);
  for (const name of ["compounds.bloom", "compounds.parts"]) {
    copyFileSync(`${ROOT}/src/test/resources/org/bloomspell/format/v1/${name}`, `${project}/public/${name}`);
  }
  const tarball = run("npm", "pack", "--silent", "--ignore-scripts", PACKAGE).trim();
  run("npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
});
after(() => rmSync(project, { recursive: true }));

const EXPECTED = {
  known: true,
  first: "receive",
  line: "cheap flights",
  findings: [{ word: "wrod", offset: 2, line: 1, column: 3 }],
  added: [false, true, "Zorvik"],
  compound: [true, false],
};

test("it answers in Node", () => {
  const script = `import { ask } from "./ask.js"; console.log(JSON.stringify(await ask("public/compounds.bloom")));`;
  assert.deepEqual(JSON.parse(run(process.execPath, "--input-type=module", "-e", script)), EXPECTED);
});

test("its types fit a program that uses it", () => {
  const options = ["--noEmit", "--strict", "--checkJs", "--target", "es2022", "--module", "nodenext"];
  assert.equal(run(`${PACKAGE}/node_modules/.bin/tsc`, ...options, "ask.js"), "");
});

test("it carries the licences of its data", () => {
  assert.ok(existsSync(`${project}/node_modules/bloomspell/NOTICE`));
  for (const name of ["LICENSE", "scowl.txt", "pocketsphinx.txt", "jzlib.txt"]) {
    assert.ok(existsSync(`${project}/node_modules/bloomspell/dist/licenses/${name}`), name);
  }
});

test("bundled for Node, it finds its data in the installed package, or says what to do", async () => {
  const away = mkdtempSync(`${tmpdir()}/bloomspell bundle `);
  writeFileSync(`${project}/server.mjs`, `import { Speller } from "bloomspell"; console.log((await Speller.bundled("en_US")).suggest("recieve")[0]);`);
  const output = { entryFileNames: "server.mjs" };
  await build({ root: project, logLevel: "error", ssr: { noExternal: true }, build: { ssr: "server.mjs", outDir: away, rollupOptions: { output }, emptyOutDir: true } });
  assert.equal(run(process.execPath, `${away}/server.mjs`), "receive\n");
  assert.throws(() => execFileSync(process.execPath, ["server.mjs"], { cwd: away, stdio: "pipe" }), /keep bloomspell out of the bundle/);
  rmSync(away, { recursive: true });
});

test("bundled by Vite, it answers in a page and in a worker", async (context) => {
  const config = { root: project, logLevel: "error", worker: { format: "es" } };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  context.after(() => server.close());
  const browser = await chromium.launch({
    executablePath: execSync("command -v chromium || command -v google-chrome").toString().trim(),
    chromiumSandbox: process.getuid() !== 0,
    args: ["--disable-gpu", "--disable-quic"],
  });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto(server.resolvedUrls.local[0]);

  assert.equal(await page.evaluate("knowsWithoutSuggestions('word')"), true);
  assert.deepEqual(fetched.filter((url) => /en_US-(?!filter)|en_US\.|english-/.test(url)), []);
  assert.deepEqual(await page.evaluate("askInPage()"), EXPECTED);
  assert.deepEqual(await page.evaluate("askInWorker()"), EXPECTED);
});
