/** An unknown word. The offset counts UTF-16 code units from 0; line and column count code points from 1. */
export interface Finding {
  word: string;
  offset: number;
  line: number;
  column: number;
}

/** One correction. Its offsets count UTF-16 code units in the text as it was given. */
export interface Change {
  start: number;
  end: number;
  from: string;
  to: string;
  /** The probability that it is right. */
  confidence: number;
}

export interface Correction {
  text: string;
  corrected: string;
  changes: Change[];
}

/** One way in which a whole text may have been meant. */
export interface Alternative {
  text: string;
  probability: number;
}

export interface Suggestion {
  word: string;
  /** The probability that it was meant, given that the typed word is wrong. */
  probability: number;
}

export interface LoadOptions {
  /** False leaves out the context model and the long list of rare words, which are 1.9 MB for English. `correct` and `complete` then go by single words. */
  context?: boolean;
  /** False loads no data for suggestions, which is two fifths of a bundled dictionary. `suggest` then throws. */
  suggestions?: boolean;
}

/** The content of NAME.bloom, and of the side files that it has if release 2.0.0 or an earlier one wrote it. */
export interface DictionaryBytes {
  bloom: Uint8Array | ArrayBuffer;
  words?: Uint8Array | ArrayBuffer;
  parts?: Uint8Array | ArrayBuffer;
  context?: Uint8Array | ArrayBuffer;
}

/** Knows words, suggests corrections and checks text, exactly as Bloomspell does in Java. Immutable. */
export class Speller {
  private constructor();

  /** Loads a dictionary that is in the package. */
  static bundled(name: "en_US" | "en_GB" | "software", options?: LoadOptions): Promise<Speller>;

  /**
   * Loads a `.bloom` file from a path or a URL, or takes its bytes. Rejects with an Error if any of it is
   * damaged or too new.
   */
  static load(source: string | URL | Uint8Array | ArrayBuffer | DictionaryBytes, options?: LoadOptions): Promise<Speller>;

  /** Returns whether a word is known, in this case or in one that it was capitalised from. */
  isKnown(word: string): boolean;

  /** Returns up to ten corrections, the most likely first. */
  suggest(word: string): string[];

  /** Returns up to so many corrections in the same order, each with its probability. */
  suggest(word: string, limit: number): Suggestion[];

  /** Returns a text as it was most likely meant, with the changes that are this sure (0.35 by default). */
  correct(text: string, minConfidence?: number): Correction;

  /** Returns up to so many ways in which a text may have been meant, the likeliest first. The text itself may be one. */
  corrections(text: string, limit: number): Alternative[];

  /** Returns the likeliest ways to finish the last word of a text (ten by default). */
  complete(text: string, limit?: number): string[];

  /** Returns whole lines for a drop-down list (ten by default): earlier typos mended, and the last word finished. */
  completeLine(text: string, limit?: number): Alternative[];

  /** Returns the unknown words of plain text, in order. Addresses, numbers and data are skipped. */
  check(text: string): Finding[];

  /** Returns a speller that also knows and suggests some words. */
  withWords(words: Iterable<string>): Speller;

  /** Says why answers or suggestions are worse than they could be, such as that there is no word graph. */
  warnings(): string[];
}
