// The package's API, around the speller that is compiled from Java. index.d.ts documents it.
import { mayHaveSideFiles, open, provide } from "../dist/core.js";
import neverOffered from "../dist/never-offered.js";
import { read, readBeside, readOwn } from "./files.js";

/** @import { DictionaryBytes, LoadOptions } from "./index.d.ts" */
/** @import { Handle } from "../dist/core.js" */

// Each whole dictionary, and then its filter alone. Bundlers find assets only where each address is written out.
const BUNDLED = {
  en_US: () => [new URL("../dist/data/en_US.bloom", import.meta.url), new URL("../dist/data/en_US-filter.bloom", import.meta.url)],
  en_GB: () => [new URL("../dist/data/en_GB.bloom", import.meta.url), new URL("../dist/data/en_GB-filter.bloom", import.meta.url)],
  software: () => [new URL("../dist/data/software.bloom", import.meta.url), new URL("../dist/data/software-filter.bloom", import.meta.url)],
};

const HEADER_BYTES = 112;

const ENGLISH_CONTEXT = () => new URL("../dist/data/en.context", import.meta.url);

const WIDE_LIST = () => new URL("../dist/data/wide-list.table", import.meta.url);

/** Hands over the weights that rank suggestions and corrections. */
async function loadScore() {
  provideText("score.tsv", (await import("../dist/score.js")).default);
}

/**
 * Hands over the tables that English suggestions need.
 * @param {boolean} forLines whether to load the list that keeps `correct` away from rare words
 */
async function loadEnglish(forLines) {
  const [edits, irregulars, wide] = await Promise.all([
    import("../dist/english-edits.js"),
    import("../dist/english-irregulars.js"),
    forLines ? readOwn("wide-list.table", WIDE_LIST) : undefined,
  ]);
  if (wide) provide("wide-list.table", signed(wide));
  provideText("english-edits.txt", edits.default);
  provideText("english-irregulars.txt", irregulars.default);
}

/**
 * @param {string} name
 * @param {string} content
 */
function provideText(name, content) {
  provide(name, signed(new TextEncoder().encode(content)));
}

/**
 * Returns a copy, since the speller keeps what it is given.
 * @param {Uint8Array | ArrayBuffer} bytes
 */
function signed(bytes) {
  if (ArrayBuffer.isView(bytes)) return new Int8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice();
  if (bytes?.byteLength === undefined) throw new TypeError("expected a path, a URL, or the bytes of a .bloom file");
  return new Int8Array(bytes).slice();
}

/** @param {unknown} value */
function text(value) {
  if (typeof value !== "string") throw new TypeError(`expected a string, not ${typeof value}`);
  return value;
}

/** @param {unknown} value */
function count(value) {
  if (typeof value !== "number" || !Number.isInteger(value) || value < 0) throw new RangeError(`expected a whole number, not ${value}`);
  return Math.min(value, 2 ** 31 - 1);
}

export class Speller {
  #handle;
  #suggests;

  /**
   * @param {Handle} handle
   * @param {boolean} suggests
   */
  constructor(handle, suggests) {
    if (!handle?.isKnown) throw new TypeError("use Speller.bundled or Speller.load");
    this.#handle = handle;
    this.#suggests = suggests;
  }

  /**
   * @param {keyof typeof BUNDLED} name
   * @param {LoadOptions} options
   */
  static async bundled(name, { suggestions = true, context: withContext = suggestions } = {}) {
    if (!Object.hasOwn(BUNDLED, name)) {
      throw new Error(`no bundled dictionary is named ${name}; there are ${Object.keys(BUNDLED).join(", ")}`);
    }
    const [bloom, context] = await Promise.all([
      readOwn(`${name}${suggestions ? "" : "-filter"}.bloom`, () => BUNDLED[name]()[suggestions ? 0 : 1]),
      withContext && name !== "software" ? readOwn("en.context", ENGLISH_CONTEXT) : undefined,
      suggestions && loadScore(),
      suggestions && loadEnglish(withContext),
    ]);
    return new Speller(Speller.#open(`${name}.bloom`, { bloom, context }, withContext), suggestions);
  }

  /**
   * @param {string | URL | Uint8Array | ArrayBuffer | DictionaryBytes} source
   * @param {LoadOptions} options
   */
  static async load(source, { suggestions = true, context: withContext = suggestions } = {}) {
    let handle;
    if (typeof source === "string" || source instanceof URL) {
      const bloom = await read(source);
      const [words, parts, context] = mayHaveSideFiles(signed(bloom.subarray(0, HEADER_BYTES)))
        ? await Promise.all([
            suggestions ? readBeside(source, ".words") : undefined,
            readBeside(source, ".parts"),
            withContext ? readBeside(source, ".context") : undefined,
          ])
        : [];
      handle = Speller.#open(String(source).slice(0, 200), { bloom, words, parts, context }, withContext);
    } else {
      const files = Object(source).byteLength === undefined ? { ...source } : { bloom: source };
      handle = Speller.#open("dictionary.bloom", /** @type {DictionaryBytes} */ (files), withContext);
    }
    if (suggestions) await Promise.all([loadScore(), handle.mayBeEnglish() && loadEnglish(withContext)]);
    return new Speller(handle, suggestions);
  }

  /**
   * @param {string} name
   * @param {DictionaryBytes} files
   * @param {boolean} withContext
   */
  static #open(name, { bloom, words, parts, context }, withContext) {
    provideText("never-offered.txt", neverOffered);
    const stem = name.replace(/^.*[/\\]|(\.bloom)?([?#].*)?$/g, "");
    const [graph, compounds, model] = [words, parts, context].map((bytes) => (bytes ? signed(bytes) : null));
    const handle = open(stem, signed(bloom), graph, compounds, model, withContext);
    const error = handle.error();
    if (error) throw new Error(`${name}: ${error}`);
    return handle;
  }

  /** @param {string} word */
  isKnown(word) {
    return this.#handle.isKnown(text(word));
  }

  #suggester() {
    if (!this.#suggests) throw new Error("this speller was loaded with {suggestions: false}; load it without that option");
    return this.#handle;
  }

  /**
   * @param {string} word
   * @param {number} [limit]
   */
  suggest(word, limit) {
    return limit === undefined ? this.#suggester().suggest(text(word)) : this.#suggester().rank(text(word), count(limit));
  }

  /** @param {string} content */
  correct(content, minConfidence = 0.35) {
    if (!(minConfidence >= 0 && minConfidence <= 1)) throw new RangeError(`a confidence is from 0 to 1, not ${minConfidence}`);
    return this.#suggester().correct(text(content), minConfidence);
  }

  /**
   * @param {string} content
   * @param {number} limit
   */
  corrections(content, limit) {
    return this.#suggester().corrections(text(content), count(limit));
  }

  /** @param {string} content */
  complete(content, limit = 10) {
    return this.#suggester().complete(text(content), count(limit));
  }

  /** @param {string} content */
  completeLine(content, limit = 10) {
    return this.#suggester().completeLine(text(content), count(limit));
  }

  /** @param {string} content */
  check(content) {
    return this.#handle.check(text(content));
  }

  /** @param {Iterable<string>} words */
  withWords(words) {
    if (typeof words === "string") throw new TypeError("expected a list of words, not a string");
    return new Speller(this.#handle.withWords(Array.from(words, text)), this.#suggests);
  }

  warnings() {
    return this.#handle.warnings(this.#suggests);
  }
}
