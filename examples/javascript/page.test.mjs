import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";

const BRITISH = ["../../filters/en_GB.bloom", "../../filters/en_GB.words"];
let server, address, browser;

before(async () => {
  server = spawn(process.execPath, ["serve.mjs", "0"]);
  address = new URL("/", String(await once(server.stdout, "data")).trim()).href;
  browser = await chromium.launch({
    executablePath: execSync("command -v chromium || command -v google-chrome").toString().trim(),
    chromiumSandbox: process.getuid() !== 0,
    args: ["--disable-gpu", "--disable-quic"],
  });
});
after(() => {
  server.kill();
  return browser.close();
});

async function open(options) {
  const page = await browser.newPage(options);
  await page.goto(address);
  await page.getByText("No unknown words.").waitFor();
  return page;
}

const value = (page) => page.locator("#text").inputValue();
const marked = (page) => page.locator("mark").allTextContents();
const focused = (page) => page.evaluate(() => document.activeElement.textContent);

test("unknown words are underlined, and a click corrects one without losing undo", async () => {
  const page = await open();
  const typed = "We don’t recieve 20kg in PARIS or paris.\n<b>wrod";
  await page.keyboard.type(typed);
  assert.deepEqual(await marked(page), ["recieve", "paris", "wrod"]);
  assert.equal(await page.locator("#marks b").count(), 0);

  await page.locator("mark").first().click({ force: true });
  await page.getByRole("menuitem", { name: "receive", exact: true }).click();
  assert.match(await value(page), /^We don’t receive 20kg/);
  await page.keyboard.press("Control+z");
  assert.equal(await value(page), typed);
  assert.deepEqual(await marked(page), ["recieve", "paris", "wrod"]);
  await page.keyboard.press("Control+z");
  assert.ok((await value(page)).length < typed.length);
});

test("the menu follows the keyboard, and closes when the caret or the focus leaves", async () => {
  const page = await open();
  const menu = page.getByRole("menu");
  await page.keyboard.type("a wrod");
  await page.keyboard.press("Control+.");
  const items = await page.getByRole("menuitem").allTextContents();
  for (const [key, index] of [["ArrowDown", 1], ["End", -1], ["ArrowDown", 0], ["ArrowUp", -1], ["Home", 0]]) {
    await page.keyboard.press(key);
    assert.equal(await focused(page), items.at(index), key);
  }
  for (const leave of [() => page.keyboard.press("Escape"), () => page.keyboard.press("ArrowLeft"), () => page.locator("h1").click()]) {
    await leave();
    assert.equal(await menu.isVisible(), false);
    await page.locator("mark").click({ force: true });
    assert.equal(await menu.isVisible(), true);
  }
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  assert.equal(await value(page), `a ${items[0]}`);
});

test("the menu stays on the screen at its bottom right corner", async () => {
  const viewport = { width: 360, height: 480 };
  const page = await open({ viewport });
  await page.locator("#text").fill(`${"word\n".repeat(40)}${"a ".repeat(14)}wrod`);
  await page.locator("mark").evaluate((mark) => mark.scrollIntoView({ block: "end" }));
  await page.keyboard.press("Control+.");
  const { x, y, width, height } = await page.getByRole("menu").boundingBox();
  assert.ok(x >= 0 && y >= 0 && x + width <= viewport.width && y + height <= viewport.height);
});

test("a key redraws only its line, and every underline stays under its word", async () => {
  const page = await open();
  await page.locator("#text").fill(Array.from({ length: 200 }, (_, n) => `${"Some\twords, 日本 😀 wrap.  ".repeat(n % 9)}${n % 7 ? "wrod" : ""}`).join("\n"));
  await page.locator("#marks > div").evaluateAll((lines) => lines.forEach((line) => line.classList.add("old")));
  await page.keyboard.press("Control+Home");
  await page.keyboard.type("one\ntwo ");
  assert.equal(await page.locator("#marks > div:not(.old)").count(), 2);
  for (const index of [0, 90, -1]) {
    await page.locator("mark", { hasText: "wrod" }).nth(index).dblclick({ force: true });
    assert.equal(await page.locator("#text").evaluate((text) => text.value.slice(text.selectionStart, text.selectionEnd)), "wrod");
  }
  assert.ok(await page.locator("#text").evaluate((text) => text.scrollHeight === text.clientHeight));
});

test("a chosen dictionary is named, and a slow English one does not replace it", async () => {
  const page = await browser.newPage();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/en_US.bloom", (route) => held.then(() => route.continue()));
  const asked = page.waitForRequest("**/en_US.bloom");
  await page.goto(address, { waitUntil: "commit" });
  await asked;
  await page.locator("#files").setInputFiles(BRITISH[0]);
  await page.getByText(/Dictionary: en_GB.bloom. Note: en_GB.words is missing/).waitFor();
  release();
  await page.waitForLoadState("networkidle");
  await page.locator("#text").fill("The color");
  assert.deepEqual(await marked(page), ["color"]);

  await page.locator("#files").setInputFiles({ name: "mine.bloom", mimeType: "text/plain", buffer: Buffer.from("words") });
  await page.getByText(/did not load: mine.bloom: not a Bloomspell filter/).waitFor();
  await page.locator("#text").pressSequentially(" too");
  assert.match(await page.locator("body").innerText(), /Dictionary: en_GB.bloom[^]*did not load/);
  await page.locator("#files").setInputFiles(BRITISH);
  await page.getByText(/did not load/).waitFor({ state: "hidden" });
});

test("underlines show in forced colours", async () => {
  const page = await open({ forcedColors: "active" });
  await page.keyboard.type("a wrod");
  await page.locator("h1").click();
  const underlined = await page.locator("#editor").screenshot();
  await page.locator("mark").evaluate((mark) => (mark.style.textDecoration = "none"));
  assert.notDeepEqual(await page.locator("#editor").screenshot(), underlined);
});
