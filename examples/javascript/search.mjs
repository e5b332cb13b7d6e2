// A search box that completes the last word as you type, and asks "did you mean".
import { byId, create, redraw } from "./redraw.mjs";

/** @import { Speller } from "bloomspell" */

const OFFERED = 6;
const LAST_WORD = /(?:\p{L}[\p{L}\p{M}'’]*)?$/u;
const box = /** @type {HTMLInputElement} */ (byId("query"));
const [list, question] = [byId("completions"), byId("did-you-mean")];

/** @type {Speller | undefined} */
let speller;
/** @type {HTMLElement[]} */
let options = [];
let active = -1;

/** @param {Speller} chosen */
export function searchWith(chosen) {
  speller = chosen;
  if (document.activeElement === box) complete();
  else ask(box.value, "");
}

/** @param {string[]} queries */
function offer(queries) {
  options = queries.map((textContent, index) => create("li", { textContent, id: `completion-${index}`, role: "option", onclick: () => accept(textContent) }));
  redraw(list, ...options);
  list.hidden = options.length === 0;
  box.ariaExpanded = String(!list.hidden);
  activate(-1);
}

/** @param {number} index */
function activate(index) {
  active = index;
  options.forEach((option, each) => (option.ariaSelected = String(each === index)));
  if (index < 0) box.removeAttribute("aria-activedescendant");
  else box.setAttribute("aria-activedescendant", options[index].id);
}

/**
 * @param {string} typed
 * @param {string} unfinished a last word that may yet become a right one
 */
function ask(typed, unfinished) {
  const meant = (speller?.correct(typed).corrected ?? typed) + unfinished;
  const line = create("span", {});
  if (meant !== box.value) line.append("Did you mean ", create("button", { type: "button", textContent: meant, onclick: () => accept(meant) }), "?");
  // A screen reader would repeat it at every key.
  if (line.textContent !== question.lastElementChild?.textContent) redraw(question, line);
}

function complete() {
  const typed = box.value;
  const start = typed.search(LAST_WORD);
  const [head, last] = [typed.slice(0, start), typed.slice(start)];
  const words = speller && typed.trim() ? speller.complete(typed, OFFERED) : [];
  const before = speller?.correct(head).corrected ?? head;
  offer(words.map((word) => before + word));
  if (words.some((word) => word.toLowerCase().startsWith(last.toLowerCase()))) ask(head, last);
  else ask(typed, "");
}

/** @param {string} query */
function accept(query) {
  box.focus();
  if (query !== box.value) {
    box.select();
    document.execCommand("insertText", false, query);
  }
  offer([]);
  ask(box.value, "");
}

box.addEventListener("input", complete);
box.addEventListener("blur", () => offer([]));
box.addEventListener("keydown", (event) => {
  if (event.isComposing) return;
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    if (list.hidden) complete();
    const count = options.length;
    if (count > 0) activate((event.key === "ArrowDown" ? active + 1 : Math.max(active, 0) + count - 1) % count);
  } else if (event.key === "Enter") {
    accept(options[active]?.textContent ?? box.value);
  } else if (event.key === "Escape") {
    offer([]);
  } else {
    return;
  }
  event.preventDefault();
});
// The box keeps the focus, or the list would close before the click.
list.addEventListener("mousedown", (event) => event.preventDefault());
