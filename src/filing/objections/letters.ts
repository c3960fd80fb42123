/** Reads each state's objections. A what-if is one more version of the filing: the state's, with its changes merged in. */
import type { InputFile } from "../../data/files.js";
import { parseState, stateName } from "../../data/values/state.js";
import { beyond, type Diagnostics } from "../../diagnostics/diagnostics.js";
import { Markdown } from "../../sheet/exhibit.js";
import { allowedChanges, joined, under } from "../by-state.js";
import { fileOf } from "../schema.js";
import { childOf, type MapNode, type Node } from "../tree.js";
import { nodeOf, validate, whereIs } from "../validate.js";
import { type ChangedVersion, type Reader, readChanged, type Version } from "../version.js";
import { readAnswers } from "./answers.js";
import { type ItemConfig, type LetterConfig, objections, type WhatIfConfig } from "./schema.js";

export interface WhatIf {
  /** They count from 1 through the letter. */
  readonly number: number;
  readonly config: WhatIfConfig;
  readonly version: ChangedVersion;
}

export interface Objection {
  readonly number: string;
  readonly config: ItemConfig;
  readonly answer: string | Markdown | undefined;
  readonly whatIfs: readonly WhatIf[];
}

export interface Letter {
  readonly config: LetterConfig;
  readonly node: Node;
  readonly items: readonly Objection[];
  readonly inputs: readonly InputFile[];
}

function changesOf(config: WhatIfConfig, code: string, diagnostics: Diagnostics): MapNode | undefined {
  const [written, increase] = ["changes", "increase"].map((key) => childOf(nodeOf(config), key));
  const long = written?.kind === "map" && written.entries.size ? allowedChanges(written, code, diagnostics) : undefined;
  const changes = increase ? joined(long, under("revision", under("increase", increase)), diagnostics) : long;
  const { path, place } = whereIs(config);
  if (!changes)
    diagnostics.report("missing-key", { key: "changes", path, why: "It says what the what-if supposes." }, place);
  return changes as MapNode | undefined;
}

async function readLetter(
  config: LetterConfig,
  code: string,
  filed: Version,
  reader: Reader,
  diagnostics: Diagnostics,
) {
  const files = reader.files.reportingTo(diagnostics);
  const numbers = config.items.map(({ number }, i) => number?.value ?? String(i + 1));
  const written = config.answers && (await readAnswers(fileOf(config.answers), numbers, { files, diagnostics }));
  const items: Objection[] = [];
  let count = 0;
  for (const [i, item] of config.items.entries()) {
    const number = numbers[i] as string;
    if (numbers.indexOf(number) < i)
      diagnostics.report("objection-twice", { number }, whereIs(item.number ?? item).place);
    const passage = written?.get(number);
    if (passage && item.answer) diagnostics.report("answer-twice", { number }, item.answer.place);
    const whatIfs: WhatIf[] = [];
    for (const each of [item.what_if ?? []].flat()) {
      const [changes, nth] = [changesOf(each, code, diagnostics), ++count];
      if (!changes) continue;
      const version = await readChanged(filed, changes, code, reader, diagnostics);
      const errors = beyond(filed.diagnostics, version.diagnostics).filter(({ severity }) => severity === "error");
      diagnostics.addFrom(`what-if ${nth} for ${stateName(code)}`, errors);
      whatIfs.push({ number: nth, config: each, version });
    }
    const answer = passage ? new Markdown(passage.text, passage.place) : item.answer?.value;
    items.push({ number, config: item, answer, whatIfs });
  }
  return { config, node: nodeOf(config), items, inputs: files.list };
}

/** By state. `filedIn` gives a state's version, and nothing for a state that the filing is not for. */
export async function readLetters(
  node: Node | undefined,
  filedIn: (code: string) => Version | undefined,
  reader: Reader,
  diagnostics: Diagnostics,
): Promise<Map<string, Letter>> {
  const letters = new Map<string, Letter>();
  for (const [key, config] of Object.entries((node && validate(objections, node, diagnostics)) ?? {})) {
    const code = parseState(key) as string;
    const filed = filedIn(code);
    if (filed) letters.set(code, await readLetter(config, code, filed, reader, diagnostics));
    else diagnostics.report("state-not-filed", { name: stateName(code) }, whereIs(config).place);
  }
  return letters;
}
