// Serves the page, and starts the browsers that the tests and the picture use.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chromium, firefox } from "playwright-core";

const find = (/** @type {string[]} */ ...names) => execSync(names.map((name) => `command -v ${name}`).join(" || ")).toString().trim();

export const BROWSERS = {
  Chromium: () =>
    chromium.launch({ executablePath: find("chromium", "google-chrome"), chromiumSandbox: process.getuid?.() !== 0, args: ["--disable-gpu", "--disable-quic"] }),
  // This channel drives an ordinary Firefox, and not Playwright's own build.
  Firefox: () => firefox.launch({ channel: "moz-firefox", executablePath: find("firefox-esr", "firefox") }),
};

export async function serve() {
  const server = spawn(process.execPath, [`${import.meta.dirname}/serve.mjs`, "0"]);
  return { address: new URL("/", String(await once(server.stdout, "data")).trim()).href, stop: () => server.kill() };
}
