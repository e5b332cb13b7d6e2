// The exports of JavaScriptSpeller.java. The build copies this beside the compiled module.
import type { Alternative, Correction, Finding, Suggestion } from "../src/index.d.ts";

export interface Handle {
  error(): string;
  mayBeEnglish(): boolean;
  isKnown(word: string): boolean;
  suggest(word: string): string[];
  rank(word: string, limit: number): Suggestion[];
  correct(text: string, minConfidence: number): Correction;
  corrections(text: string, limit: number): Alternative[];
  completeLine(text: string, limit: number): Alternative[];
  complete(text: string, limit: number): string[];
  check(text: string): Finding[];
  withWords(words: string[]): Handle;
  warnings(ofSuggestions: boolean): string[];
}

export function provide(name: string, bytes: Int8Array): void;
export function mayHaveSideFiles(head: Int8Array): boolean;
export function open(
  name: string,
  file: Int8Array,
  words: Int8Array | null,
  parts: Int8Array | null,
  context: Int8Array | null,
  withContext: boolean,
): Handle;
