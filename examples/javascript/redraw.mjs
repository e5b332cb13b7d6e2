// Changes the page without breaking up the undo history. Chromium ends a run of typing whenever any
// node is removed or has its text changed, so old nodes are hidden, and removed later.

const MOST_HIDDEN = 2000;

/** @type {HTMLElement[]} */
const hidden = [];

function sweep() {
  for (const element of hidden.splice(0)) element.remove();
}

/** @param {HTMLElement} element */
export function retire(element) {
  element.hidden = true;
  element.removeAttribute("id");
  if (hidden.push(element) > MOST_HIDDEN) sweep();
}

/**
 * Does what replaceChildren does.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
export function redraw(parent, ...children) {
  for (const old of /** @type {NodeListOf<HTMLElement>} */ (parent.querySelectorAll(":scope > :not([hidden])"))) retire(old);
  parent.append(...children);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 */
export const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

export const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

// The last run of typing has ended by then, and the next has not begun.
addEventListener("focusin", sweep);
