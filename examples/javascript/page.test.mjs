import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test as testOnce } from "node:test";
import { BROWSERS, serve } from "./browsers.mjs";

const BRITISH = "../../filters/en_GB.bloom";
const SHOP = "../../src/test/resources/org/bloomspell/format/v2/shop.bloom";
const PLAIN = "../../src/test/resources/org/bloomspell/format/release-2.0.0/any-case.bloom";
const browsers = {};
let server, address, browser;

before(async () => {
  server = await serve();
  address = server.address;
  for (const [name, launch] of Object.entries(BROWSERS)) browsers[name] = await launch();
});
after(() => {
  server.stop();
  return Promise.all(Object.values(browsers).map((each) => each.close()));
});

/** Runs a test in each browser. */
function test(title, body, names = Object.keys(BROWSERS)) {
  for (const name of names) {
    testOnce(`${name}: ${title}`, async () => {
      browser = browsers[name];
      await body();
      await Promise.all(browser.contexts().map((context) => context.close()));
    });
  }
}

async function open(options) {
  const page = await browser.newPage(options);
  await page.goto(address);
  await page.getByText("No unknown words.").waitFor();
  await page.locator("#text").focus();
  return page;
}

const file = (name, buffer) => ({ name, mimeType: "application/octet-stream", buffer });
const value = (page) => page.locator("#text").inputValue();
const marked = (page) => page.locator("mark:visible").allTextContents();
const focused = (page) => page.evaluate(() => document.activeElement.textContent);

test("unknown words are underlined, and a click corrects one without losing undo", async () => {
  const page = await open();
  const typed = "We don’t recieve 20kg in PARIS or paris.\n<b>wrod";
  await page.keyboard.type(typed);
  assert.deepEqual(await marked(page), ["recieve", "paris", "wrod"]);
  assert.equal(await page.locator("#marks b").count(), 0);

  await page.locator("mark:visible").first().click({ force: true });
  await page.getByRole("menuitem", { name: "receive", exact: true }).click();
  assert.match(await value(page), /^We don’t receive 20kg/);
  await page.keyboard.press("Control+z");
  assert.equal(await value(page), typed);
  assert.deepEqual(await marked(page), ["recieve", "paris", "wrod"]);
  await page.keyboard.press("Control+.");
  await page.keyboard.press("Enter");
  assert.match(await value(page), /^We don’t receive 20kg/);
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
    await page.locator("mark:visible").click({ force: true });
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
  await page.locator("mark:visible").evaluate((mark) => mark.scrollIntoView({ block: "end" }));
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
  assert.equal(await page.locator("#marks > div:not(.old):visible").count(), 2);
  for (const index of [0, 90, -1]) {
    await page.locator("mark:visible", { hasText: "wrod" }).nth(index).click({ force: true });
    assert.match(await page.locator("#text").evaluate((text) => text.value.slice(text.selectionStart - 3, text.selectionStart + 3)), /wrod/);
    await page.keyboard.press("Escape");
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
  await page.locator("#file").setInputFiles(BRITISH);
  await page.getByText("Dictionary: en_GB.bloom.").waitFor();
  release();
  await page.waitForLoadState("networkidle");
  await page.locator("#text").fill("The color");
  assert.deepEqual(await marked(page), ["color"]);

  await page.locator("#file").setInputFiles({ name: "mine.bloom", mimeType: "text/plain", buffer: Buffer.from("words") });
  await page.getByText(/did not load: mine.bloom: not a Bloomspell filter/).waitFor();
  await page.locator("#text").pressSequentially(" too");
  assert.match(await page.locator("body").innerText(), /Dictionary: en_GB.bloom[^]*did not load/);
  await page.locator("#file").setInputFiles(BRITISH);
  await page.getByText(/did not load/).waitFor({ state: "hidden" });
});

test("underlines show in forced colours", async () => {
  const page = await open({ forcedColors: "active" });
  await page.keyboard.type("a wrod");
  await page.locator("h1").click();
  const underlined = await page.locator("#editor").screenshot();
  await page.locator("mark:visible").evaluate((mark) => (mark.style.textDecoration = "none"));
  assert.notDeepEqual(await page.locator("#editor").screenshot(), underlined);
}, ["Chromium"]);

test("one undo takes back a sentence, as in any text box", async () => {
  const page = await open();
  for (const id of ["#text", "#query"]) {
    await page.locator(id).pressSequentially("a wrod and some more");
    await page.keyboard.press("Control+z");
    assert.equal(await page.locator(id).inputValue(), "", id);
  }
});

test("a click beyond the end of a line only places the caret", async () => {
  const page = await open();
  await page.keyboard.type("a wrod");
  const { x, y, width, height } = await page.locator("mark:visible").boundingBox();
  await page.mouse.click(x + width + 150, y + height / 2);
  assert.equal(await page.getByRole("menu").isVisible(), false);
});

test("a key redraws only a little of a very long line", async () => {
  const page = await open();
  const words = ["some", "plain", "words", "of", "an", "endless", "line", "wrod"];
  await page.locator("#text").fill(Array.from({ length: 20_000 }, (_, n) => words[((n * n) % 1009) % 8]).join(" "));
  await page.locator("mark").first().waitFor();
  await page.locator("#marks > *").evaluateAll((pieces) => pieces.forEach((piece) => piece.classList.add("old")));
  await page.keyboard.press("Control+Home");
  await page.keyboard.type("zzq ");
  await page.locator("mark:visible", { hasText: "zzq" }).waitFor();
  const redrawn = await page.locator("#marks > :not(.old, [hidden])").allTextContents();
  assert.match(redrawn.join(""), /^zzq .{0,4000}$/);
  assert.ok(await page.locator("#text").evaluate((text) => text.scrollHeight === text.clientHeight));
});

test("a file of any name loads, can be chosen again, and is named in any message", async () => {
  const page = await open();
  const whole = readFileSync(BRITISH);
  for (const [bytes, message] of [
    [whole.subarray(0, 100), "did not load: SHOP.BLOOM: truncated: it ends inside its header"],
    [Buffer.from(whole).fill(0, whole.length - 50), "did not load: SHOP.BLOOM: corrupt: there is damage in its word graph"],
    [readFileSync(PLAIN), "Dictionary: SHOP.BLOOM. Note: the dictionary has no word graph"],
  ]) {
    await page.locator("#file").setInputFiles(file("SHOP.BLOOM", bytes));
    await page.getByText(message).waitFor();
    assert.equal(await page.locator("#file").inputValue(), "");
  }
});

test("the search box completes and corrects by keyboard alone, at a phone's width", async () => {
  const page = await open({ viewport: { width: 320, height: 568 } });
  const box = page.getByRole("combobox", { name: /Search/ });
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.type("cheep flihgts to new y");
  assert.equal(await box.getAttribute("aria-expanded"), "true");
  await page.keyboard.press("ArrowDown");
  const option = page.getByRole("listbox").getByRole("option", { selected: true });
  assert.equal(await option.textContent(), "cheap flights to new York");
  assert.equal(await box.getAttribute("aria-activedescendant"), await option.getAttribute("id"));
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.keyboard.press("Enter");
  assert.equal(await box.inputValue(), "cheap flights to new York");
  assert.equal(await box.getAttribute("aria-expanded"), "false");

  const before = await box.boundingBox();
  await box.fill("a very long qeury that would take several lines on a narrow phone");
  await page.keyboard.press("Enter");
  assert.deepEqual(await box.boundingBox(), before);

  await box.fill("new yrok hotles");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Shift+Tab");
  assert.equal(await focused(page), "new york hotels");
  await page.keyboard.press("Enter");
  assert.equal(await box.inputValue(), "new york hotels");
  assert.equal(await page.getByText("Did you mean").locator("visible=true").count(), 0);
});

test("the search box learns from a chosen context file, and shows it as text", async () => {
  const page = await open();
  await page.locator("#file").setInputFiles(SHOP);
  await page.getByText("Dictionary: shop.bloom.", { exact: true }).waitFor();
  await page.locator("#query").pressSequentially("<b>red w");
  assert.equal(await page.getByRole("option").first().textContent(), "<b>red wine");
  assert.equal(await page.locator("#search b").count(), 0);
});
