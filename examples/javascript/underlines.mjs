// A copy of a text that lies under its text area, and shows only the underlines.

/** @import { Speller } from "bloomspell" */

export class Underlines {
  #element;
  /** @type {string[]} The lines that are drawn, one element each. */
  #lines = [];

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
  }

  get count() {
    return this.#element.getElementsByTagName("mark").length;
  }

  clear() {
    this.#lines = [];
    this.#element.replaceChildren();
  }

  /**
   * Checks and draws only the lines that have changed.
   * @param {string} text
   * @param {Speller | undefined} speller
   */
  update(text, speller) {
    const [old, lines] = [this.#lines, text.split("\n")];
    const shared = Math.min(old.length, lines.length);
    let [before, after] = [0, 0];
    while (before < shared && old[before] === lines[before]) before++;
    while (before + after < shared && old.at(-1 - after) === lines.at(-1 - after)) after++;

    const drawn = this.#element.children;
    const following = drawn[old.length - after] ?? null;
    for (const stale of [...drawn].slice(before, old.length - after)) stale.remove();
    const fresh = new DocumentFragment();
    for (const line of lines.slice(before, lines.length - after)) fresh.append(drawLine(line, speller));
    this.#element.insertBefore(fresh, following);
    this.#lines = lines;
  }

  /**
   * Returns the underlined word that touches an offset in the text, if there is one.
   * @param {number} offset
   */
  at(offset) {
    let [line, start] = [0, 0];
    while (line < this.#lines.length && start + this.#lines[line].length < offset) start += this.#lines[line++].length + 1;
    for (const node of this.#element.children[line]?.childNodes ?? []) {
      const word = node.textContent ?? "";
      if (node instanceof HTMLElement && start <= offset && offset <= start + word.length) return { word, start, mark: node };
      start += word.length;
    }
    return undefined;
  }
}

/**
 * @param {string} line
 * @param {Speller | undefined} speller
 */
function drawLine(line, speller) {
  const element = document.createElement("div");
  let done = 0;
  for (const { word, offset } of speller?.check(line) ?? []) {
    element.append(line.slice(done, offset), Object.assign(document.createElement("mark"), { textContent: word }));
    done = offset + word.length;
  }
  // The line end keeps an empty line high.
  element.append(`${line.slice(done)}\n`);
  return element;
}
