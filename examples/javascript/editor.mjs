// Underlines the unknown words of the text area, and offers corrections for them.
import { byId, create, redraw } from "./redraw.mjs";
import { Underlines } from "./underlines.mjs";

/** @import { Speller } from "bloomspell" */

const HUGE_LINE = 20_000;
const PAUSE_MS = 300;
const text = /** @type {HTMLTextAreaElement} */ (byId("text"));
const [status, menu] = [byId("status"), byId("corrections")];
const underlines = new Underlines(byId("marks"));

/** @type {Speller | undefined} */
let speller;
let pause = 0;

/** @param {Speller} chosen */
export function checkWith(chosen) {
  speller = chosen;
  menu.hidden = true;
  underlines.clear();
  underline();
}

function underline() {
  underlines.update(text.value, speller);
  const { count } = underlines;
  const summary = speller ? `${count || "No"} unknown word${count === 1 ? "" : "s"}.` : "";
  // A screen reader would repeat it at every key.
  if (status.lastElementChild?.textContent !== summary) redraw(status, create("span", { textContent: summary }));
}

/**
 * Opens the menu for the word at the caret, and returns whether there is one.
 * @param {MouseEvent} [click] one beside the word only places the caret
 */
function openMenu(click) {
  underline();
  const found = underlines.at(text.selectionStart, text.selectionEnd);
  const isHit = (/** @type {DOMRect} */ box) => !click || (click.x >= box.left && click.x <= box.right && Math.abs(click.y - (box.top + box.bottom) / 2) < box.height);
  menu.hidden = !found || ![...found.mark.getClientRects()].some(isHit);
  if (!found || !speller || menu.hidden) return false;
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
  const item = create("button", { textContent, role: "menuitem", tabIndex: -1, ariaDisabled: String(!choose) });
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

text.addEventListener("input", () => {
  menu.hidden = true;
  clearTimeout(pause);
  // The browser takes long to lay out the copy of a huge line, so that waits for a pause.
  if (text.value.split("\n").some((line) => line.length > HUGE_LINE)) pause = window.setTimeout(underline, PAUSE_MS);
  else underline();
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
