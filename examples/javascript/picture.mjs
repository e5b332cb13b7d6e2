// Takes the README's picture of the page. Run it with `npm run picture`.
import { BROWSERS, serve } from "./browsers.mjs";

const [server, browser] = await Promise.all([serve(), BROWSERS.Chromium()]);
const page = await browser.newPage({ viewport: { width: 720, height: 700 } });
await page.goto(server.address);
await page.getByText("No unknown words.").waitFor();
await page.locator("#query").pressSequentially("cheep flihgts to new y"); // bloomspell:ignore
const [search, list] = await Promise.all(["#search", "#completions"].map((part) => page.locator(part).boundingBox()));
if (!search || !list) throw new Error("the page offered no completions");
const clip = { x: 0, y: search.y - 12, width: 720, height: list.y + list.height - search.y + 24 };
await page.locator("#editor, label[for=text]").evaluateAll((parts) => parts.forEach((part) => (part.style.visibility = "hidden")));
await page.screenshot({ path: `${import.meta.dirname}/../../docs/search-box.png`, clip });
await browser.close();
server.stop();
