// Loads the bundled English or the user's own files, for the search box and the text area.
import { Speller } from "bloomspell";
import { checkWith } from "./editor.mjs";
import { byId } from "./redraw.mjs";
import { searchWith } from "./search.mjs";

const KINDS = ["bloom", "words", "parts", "context"];
const files = /** @type {HTMLInputElement} */ (byId("files"));

let [lastAsked, lastShown] = [0, 0];

/**
 * Takes up a dictionary once it has loaded, unless one that was asked for later has.
 * @param {string} name
 * @param {Promise<Speller>} loading
 * @param {File[]} chosen
 */
async function use(name, loading, chosen = []) {
  const turn = ++lastAsked;
  // Bytes have no names, so the package calls them dictionary.bloom and so on.
  const named = (/** @type {string} */ message) =>
    message.replace(/\bdictionary\.(bloom|words|parts|context)\b/g, (_, kind) => chosen.find((file) => kindOf(file) === kind)?.name ?? name.replace(/bloom$/, kind));
  try {
    const speller = await loading;
    if (turn < lastShown) return;
    lastShown = turn;
    checkWith(speller);
    searchWith(speller);
    byId("dictionary").textContent = [`Dictionary: ${name}.`, ...speller.warnings().map((warning) => `Note: ${named(warning)}.`)].join(" ");
    if (turn === lastAsked) byId("problem").textContent = "";
  } catch (error) {
    if (turn < lastShown) return;
    byId("problem").textContent = `The dictionary did not load: ${named(error instanceof Error ? error.message : String(error))}`;
  }
}

const kindOf = (/** @type {File} */ { name }) => name.slice(name.lastIndexOf(".") + 1);

/** @param {File[]} chosen */
async function load(chosen) {
  /** @type {Record<string, ArrayBuffer>} */
  const bytes = {};
  for (const file of chosen) {
    const kind = kindOf(file);
    if (!KINDS.includes(kind)) throw new Error(`${file.name}: choose only .${KINDS.join(", .")} files`);
    if (bytes[kind]) throw new Error(`${file.name}: choose only one .${kind} file`);
    bytes[kind] = await file.arrayBuffer();
  }
  if (!bytes.bloom) throw new Error(`${chosen.map(({ name }) => name).join(", ")}: choose the .bloom file too`);
  return Speller.load({ ...bytes, bloom: bytes.bloom });
}

files.addEventListener("change", () => {
  const chosen = [...(files.files ?? [])];
  // Otherwise the same files could not be chosen again, after they have been rebuilt.
  files.value = "";
  if (chosen.length > 0) use(chosen.find((file) => kindOf(file) === "bloom")?.name ?? "", load(chosen), chosen);
});
await use("American English", Speller.bundled("en_US"));
