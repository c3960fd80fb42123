import { describe, expect, it } from "vitest";
import { CATALOGUE } from "../../src/diagnostics/catalogue.ts";
import { statesOf } from "../../src/filing/header.ts";
import { exampleResults } from "../support/examples.js";
import { examples } from "../support/filing.js";
import { manuscriptsOf, wordsOf } from "./document-text.js";

const UNFIT = {
  "speaks to the author":
    /\b(you|your)\b|\b(actuary|author|user) (should|must|needs to)\b|(^|[.:;] )(Confirm|Check|Verify|Make sure|Consider|Give|Add|Set|Use|See docs) (that|the|a|an|each|it|them|whether)\b|before (signing|filing|relying)|\b(was|were) not read\b|\bwere read in\b|\bnot built in\b/i,
  "names a key": /\b[a-z]+(_[a-z]+)+\b|\b[a-z]{3,}(\.[a-z]{3,})+\b|(^|\s)--[a-z]/,
  "cites a line of a file": /\.(ya?ml|csv|xlsx|xml|json)(:\d|, line \d)/,
  "mentions a default": /\bdefault\b/i,
  "volunteers the largest increase": /largest (rate )?increase/i,
};

/** A file's name, the quoted heading of one of its columns, or an address on the web is not a key. */
const withoutNames = (text) =>
  text
    .replace(/column “\w+”/gi, "")
    .replace(/[\w./-]+\.(ya?ml|csv|xlsx|xml|json|md|docx|pdf|gov|org)\b(?!:\d|, line)/g, "");

const faultsIn = (text) =>
  Object.entries(UNFIT).flatMap(([fault, sign]) => (sign.test(withoutNames(text)) ? `${fault}: ${text}` : []));

describe("a filed document", () => {
  it.each([
    "Confirm that each is current.",
    "The actuary should settle them before signing.",
    "The state's own enactment of the model was not read.",
    "5% (the default)",
    "filing.yaml:75",
    "Give revision.shock_lapse.",
    "Largest increase",
  ])("may not say: %s", (text) => {
    expect(faultsIn(text)).not.toEqual([]);
  });

  it.each(examples())("of %s speaks only to the regulator", async (name) => {
    const results = await exampleResults(name);
    const states = statesOf(results.filing.header);
    const texts = [undefined, ...(states.length > 1 ? states : [])].flatMap((state) =>
      Object.values(manuscriptsOf(results, { state })).flatMap(({ body }) => wordsOf(body)),
    );
    expect(texts.length).toBeGreaterThan(200);
    expect([...new Set(texts)].flatMap(faultsIn)).toEqual([]);
  });

  it("has wording of its own for every warning, or leaves the warning out", () => {
    const unworded = Object.entries(CATALOGUE).filter(
      ([, { severity, message, filed }]) => severity === "warning" && filed === message,
    );
    expect(unworded.map(([code]) => code)).toEqual([]);
  });
});
