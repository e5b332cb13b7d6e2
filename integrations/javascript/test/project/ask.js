import { Speller } from "bloomspell";

/** @param {string} compounds */
export async function ask(compounds) {
  const english = await Speller.bundled("en_US");
  const more = english.withWords(["Zorvik"]);
  const other = await Speller.load(compounds);
  return {
    known: english.isKnown("Receive"),
    first: english.suggest("recieve")[0],
    line: english.correct("cheep flihgts").corrected,
    findings: english.check("a wrod"),
    added: [english.isKnown("Zorvik"), more.isKnown("Zorvik"), more.suggest("Zorvk")[0]],
    compound: [other.isKnown("Türhaus"), other.isKnown("hausarbre")],
  };
}
