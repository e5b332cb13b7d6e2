// Underlines the unknown words of the text area.
import { Filter } from "./bloomspell.mjs";

const WORD = /([\p{L}\p{N}][\p{L}\p{M}\p{N}\u00ad]*(?:['’][\p{L}\p{M}]+)*)/u;
const text = /** @type {HTMLTextAreaElement} */ (document.getElementById("text"));
const marks = /** @type {HTMLElement} */ (document.getElementById("marks"));
const status = /** @type {HTMLElement} */ (document.getElementById("status"));

/** @param {Filter} filter */
function underline(filter) {
  const copy = new DocumentFragment();
  // The split puts words at the odd places. A last line end keeps an empty last line high.
  `${text.value}\n`.split(WORD).forEach((piece, i) => {
    const fine = i % 2 === 0 || /\p{N}/u.test(piece) || filter.isKnown(piece);
    copy.append(fine ? piece : Object.assign(document.createElement("mark"), { textContent: piece }));
  });
  const count = copy.childElementCount;
  marks.replaceChildren(copy);
  status.textContent = `${count || "No"} unknown word${count === 1 ? "" : "s"}.`;
}

try {
  const response = await fetch("../../filters/en_US.bloom");
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const filter = new Filter(new Uint8Array(await response.arrayBuffer()));
  text.addEventListener("input", () => underline(filter));
  underline(filter);
} catch (error) {
  status.textContent = `The dictionary did not load: ${error instanceof Error ? error.message : error}`;
}
