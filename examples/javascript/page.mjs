// Underlines the unknown words of the text area, and offers corrections for them.
import { Speller } from "bloomspell";
import { Underlines } from "./underlines.mjs";

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const text = /** @type {HTMLTextAreaElement} */ (byId("text"));
const files = /** @type {HTMLInputElement} */ (byId("files"));
const [status, menu] = [byId("status"), byId("corrections")];
const underlines = new Underlines(byId("marks"));

/** @type {Speller | undefined} */
let speller;

function underline() {
  underlines.update(text.value, speller);
  const { count } = underlines;
  const summary = speller ? `${count || "No"} unknown word${count === 1 ? "" : "s"}.` : "";
  // A screen reader would repeat it at every key.
  if (status.textContent !== summary) status.textContent = summary;
}

/** Opens the menu for the word at the caret, and returns whether there is one. */
function openMenu() {
  const found = text.selectionStart === text.selectionEnd ? underlines.at(text.selectionStart) : undefined;
  menu.hidden = !found;
  if (!found || !speller) return false;
  const items = speller.suggest(found.word).slice(0, 6).map((word) => menuItem(word, () => {
    text.setSelectionRange(found.start, found.start + found.word.length);
    // Unlike setRangeText, this keeps the undo history. Nothing newer does.
    document.execCommand("insertText", false, word);
  }));
  menu.replaceChildren(...(items.length > 0 ? items : [menuItem("No corrections")]));

  // Below the word, or above it if there is more room, and never past an edge.
  const { left, top, bottom } = found.mark.getClientRects()[0];
  const { clientWidth, clientHeight } = document.documentElement;
  const below = bottom + menu.offsetHeight <= clientHeight || clientHeight - bottom > top;
  const within = (/** @type {number} */ place, /** @type {number} */ room) => Math.max(0, Math.min(place, room));
  menu.style.left = `${scrollX + within(left, clientWidth - menu.offsetWidth)}px`;
  menu.style.top = `${scrollY + within(below ? bottom + 4 : top - 4 - menu.offsetHeight, clientHeight - menu.offsetHeight)}px`;
  return true;
}

/**
 * @param {string} textContent
 * @param {() => void} [choose]
 */
function menuItem(textContent, choose) {
  const item = Object.assign(document.createElement("button"), { textContent, role: "menuitem", tabIndex: -1, ariaDisabled: String(!choose) });
  item.addEventListener("click", () => {
    closeMenu();
    choose?.();
  });
  return item;
}

function closeMenu() {
  text.focus({ preventScroll: true });
  menu.hidden = true;
}

/** @param {KeyboardEvent} event */
function handleKey(event) {
  const opens = event.key === "." && (event.ctrlKey || event.metaKey) && openMenu();
  if (menu.hidden || ["Control", "Meta", "Shift", "Alt"].includes(event.key)) return;
  const items = [...menu.querySelectorAll("button")];
  const current = items.findIndex((item) => item === document.activeElement);
  const moves = { ArrowDown: (current + 1) % items.length, ArrowUp: Math.max(current, 0) - 1, ...(current >= 0 && { Home: 0, End: -1 }) };
  const next = opens ? 0 : moves[/** @type {keyof moves} */ (event.key)];
  if (next !== undefined) {
    event.preventDefault();
    items.at(next)?.focus();
  } else if (current < 0 || (event.key !== "Enter" && event.key !== " ")) {
    // The key then does what it would have done in the text.
    closeMenu();
  }
}

let [lastAsked, lastShown] = [0, 0];

/**
 * Takes up a dictionary once it has loaded, unless one that was asked for later has.
 * @param {string} name
 * @param {Promise<Speller>} loading
 */
async function use(name, loading) {
  const turn = ++lastAsked;
  // Bytes have no names, so the package calls them dictionary.bloom and so on.
  const named = (/** @type {string} */ message) => message.replace(/\bdictionary(?=\.(bloom|words|parts))/g, () => name.replace(/\.bloom$/, ""));
  try {
    const loaded = await loading;
    if (turn < lastShown) return;
    [speller, lastShown] = [loaded, turn];
    byId("dictionary").textContent = [`Dictionary: ${name}.`, ...loaded.warnings().map((warning) => `Note: ${named(warning)}.`)].join(" ");
    if (turn === lastAsked) byId("problem").textContent = "";
    menu.hidden = true;
    underlines.clear();
    underline();
  } catch (error) {
    if (turn < lastShown) return;
    byId("problem").textContent = `The dictionary did not load: ${named(error instanceof Error ? error.message : String(error))}`;
  }
}

files.addEventListener("change", () => {
  const chosen = [...(files.files ?? [])];
  const [filter, ...others] = [".bloom", ".words", ".parts"].map((ending) => chosen.find(({ name }) => name.endsWith(ending)));
  if (chosen.length === 0) return;
  use(filter?.name ?? "", (async () => {
    if (!filter) throw new Error(`${chosen.map(({ name }) => name).join(", ")}: choose the .bloom file too`);
    const [words, parts] = await Promise.all(others.map((file) => file?.arrayBuffer()));
    return Speller.load({ bloom: await filter.arrayBuffer(), words, parts });
  })());
});
text.addEventListener("input", () => {
  menu.hidden = true;
  underline();
});
text.addEventListener("click", openMenu);
for (const element of [text, menu]) {
  element.addEventListener("keydown", handleKey);
  element.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget !== text && !menu.contains(/** @type {Node | null} */ (relatedTarget))) menu.hidden = true;
  });
}
// Safari gives a clicked button no focus, so the menu would close before the click.
menu.addEventListener("mousedown", (event) => event.preventDefault());
addEventListener("resize", () => (menu.hidden = true));
underline();
await use("American English", Speller.bundled("en_US", { context: false }));
