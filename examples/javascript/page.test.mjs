import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { chromium } from "playwright-core";

test("the page underlines unknown words as they are typed", async (context) => {
  const server = spawn(process.execPath, ["serve.mjs", "0"]);
  context.after(() => server.kill());
  const [address] = await once(server.stdout, "data");
  const browser = await chromium.launch({
    executablePath: execSync("command -v chromium || command -v google-chrome").toString().trim(),
    chromiumSandbox: process.getuid() !== 0,
    args: ["--disable-gpu", "--disable-quic"],
  });
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(address.toString().trim());
  await page.getByText("No unknown words.").waitFor();

  await page.locator("#text").pressSequentially("We don’t recieve 20kg in PARIS or paris.\n<b>wrod");
  assert.deepEqual(await page.locator("mark").allTextContents(), ["recieve", "paris", "wrod"]);
  assert.equal(await page.locator("#marks b").count(), 0);

  await page.locator("#text").fill("A word.");
  assert.equal(await page.locator("#status").textContent(), "No unknown words.");
});
