// A copy of a text that lies under its text area, and shows only the underlines.
import { create, retire } from "./redraw.mjs";

/** @import { Speller } from "bloomspell" */

const LONG_LINE = 2000;

export class Underlines {
  #element;
  /** @type {{text: string, element: HTMLElement, marks: number}[]} What is drawn, in order. */
  #pieces = [];

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
  }

  get count() {
    return this.#pieces.reduce((sum, { marks }) => sum + marks, 0);
  }

  clear() {
    this.#pieces = [];
    this.#element.replaceChildren();
  }

  /**
   * Checks and draws only the pieces that have changed.
   * @param {string} text
   * @param {Speller | undefined} speller
   */
  update(text, speller) {
    const [old, pieces] = [this.#pieces, text.split("\n").flatMap(piecesOf)];
    const same = (/** @type {number} */ index) => old.at(index)?.text === pieces.at(index)?.text && old.at(index)?.element.localName === pieces.at(index)?.tag;
    const shared = Math.min(old.length, pieces.length);
    let [before, after] = [0, 0];
    while (before < shared && same(before)) before++;
    while (before + after < shared && same(-1 - after)) after++;

    const fresh = pieces.slice(before, pieces.length - after).map((piece) => draw(piece, speller));
    const fragment = new DocumentFragment();
    for (const { element } of fresh) fragment.append(element);
    this.#element.insertBefore(fragment, old[old.length - after]?.element ?? null);
    for (const { element } of old.slice(before, old.length - after)) retire(element);
    this.#pieces = [...old.slice(0, before), ...fresh, ...old.slice(old.length - after)];
  }

  /**
   * Returns the underlined word that holds or touches a range of the text, if there is one.
   * @param {number} from
   * @param {number} to
   */
  at(from, to) {
    let [index, start] = [0, 0];
    while (index < this.#pieces.length && start + this.#pieces[index].text.length <= from) start += this.#pieces[index++].text.length;
    for (const node of this.#pieces[index]?.element.childNodes ?? []) {
      const word = node.textContent ?? "";
      if (node instanceof HTMLElement && start <= from && to <= start + word.length) return { word, start, mark: node };
      start += word.length;
    }
    return undefined;
  }
}

/**
 * A long line is cut where the words themselves say, so that an edit moves no other cut.
 * @param {string} line
 * @returns {{text: string, tag: "div" | "span"}[]}
 */
function piecesOf(line) {
  // The line end keeps an empty line high.
  if (line.length < LONG_LINE) return [{ text: `${line}\n`, tag: "div" }];
  const pieces = [];
  let [start, sum] = [0, 0];
  for (let at = 0; at < line.length; at++) {
    sum = (sum << 1) + line.charCodeAt(at) * 0x9e3779b1 | 0;
    if (line[at] === " " && (sum >>> 26 === 0 || at - start > LONG_LINE)) pieces.push(line.slice(start, (start = at + 1)));
  }
  return [...pieces, `${line.slice(start)}\n`].map((text) => ({ text, tag: "span" }));
}

/**
 * @param {{text: string, tag: "div" | "span"}} piece
 * @param {Speller | undefined} speller
 */
function draw({ text, tag }, speller) {
  const element = create(tag, {});
  const findings = speller?.check(text) ?? [];
  let done = 0;
  for (const { word, offset } of findings) {
    element.append(text.slice(done, offset), create("mark", { textContent: word }));
    done = offset + word.length;
  }
  element.append(text.slice(done));
  return { text, element, marks: findings.length };
}
