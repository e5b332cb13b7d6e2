// A search box that completes the line as you type, and asks "did you mean".
import { byId, create, redraw } from "./redraw.mjs";

/** @import { Speller } from "bloomspell" */

const OFFERED = 6;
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
  else ask(box.value);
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

/** @param {string} typed */
function ask(typed) {
  const meant = speller?.correct(typed).corrected ?? typed;
  const line = create("span", {});
  if (meant !== typed) line.append("Did you mean ", create("button", { type: "button", textContent: meant, onclick: () => accept(meant) }), "?");
  // A screen reader would repeat it at every key.
  if (line.textContent !== question.lastElementChild?.textContent) redraw(question, line);
}

function complete() {
  const lines = speller && box.value.trim() ? speller.completeLine(box.value, OFFERED) : [];
  offer(lines.map((line) => line.text));
  // While the list is open, its lines hold the corrections.
  ask(lines.length > 0 ? "" : box.value);
}

/** @param {string} query */
function accept(query) {
  box.focus();
  if (query !== box.value) {
    box.select();
    document.execCommand("insertText", false, query);
  }
  offer([]);
  ask(box.value);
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
    ask(box.value);
  } else {
    return;
  }
  event.preventDefault();
});
// The box keeps the focus, or the list would close before the click.
list.addEventListener("mousedown", (event) => event.preventDefault());
