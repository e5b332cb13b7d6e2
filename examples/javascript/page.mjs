// Loads the bundled English or the user's own dictionary, for the search box and the text area.
import { Speller } from "bloomspell";
import { checkWith } from "./editor.mjs";
import { byId } from "./redraw.mjs";
import { searchWith } from "./search.mjs";

const chooser = /** @type {HTMLInputElement} */ (byId("file"));

let [lastAsked, lastShown] = [0, 0];

/**
 * Takes up a dictionary once it has loaded, unless one that was asked for later has.
 * @param {string} name
 * @param {Promise<Speller>} loading
 */
async function use(name, loading) {
  const turn = ++lastAsked;
  try {
    const speller = await loading;
    if (turn < lastShown) return;
    lastShown = turn;
    checkWith(speller);
    searchWith(speller);
    byId("dictionary").textContent = [`Dictionary: ${name}.`, ...speller.warnings().map((warning) => `Note: ${warning}.`)].join(" ");
    if (turn === lastAsked) byId("problem").textContent = "";
  } catch (error) {
    if (turn < lastShown) return;
    // Bytes have no name, so the package calls them dictionary.bloom.
    const message = (error instanceof Error ? error.message : String(error)).replace(/^dictionary\.bloom/, () => name);
    if (lastShown === 0) byId("dictionary").textContent = "";
    byId("problem").textContent = `The dictionary did not load: ${message}`;
  }
}

chooser.addEventListener("change", () => {
  const [file] = chooser.files ?? [];
  // Otherwise the same file could not be chosen again, after it has been rebuilt.
  chooser.value = "";
  if (file) use(file.name, file.arrayBuffer().then((bytes) => Speller.load(bytes)));
});
// Words can be checked without the context model.
await use("American English", Speller.bundled("en_US").catch(() => Speller.bundled("en_US", { context: false })));
