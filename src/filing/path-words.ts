/** A path of the filing as a caption, for a reader who has never seen its keys. */

import { parseState, stateName } from "../data/values/state.js";
import { DETAIL_CAPTIONS, KEY_CAPTIONS } from "./key-captions.js";
import { captionOf } from "./schema.js";
import { dotted } from "./tree.js";

const STATE_KEY = /^(?:by_state|standards|narrative\.by_state|revision\.increase_by_state)\.([^.]+)/;

/** The code of the state that a path belongs to, if it is one state's. */
export function stateOfPath(path: string): string | undefined {
  const code = parseState(STATE_KEY.exec(path)?.[1] ?? "");
  return typeof code === "string" ? code : undefined;
}

const spaced = (step: string) => step.replaceAll("_", " ");
const fits = (key: string, step = "") => key === step || (key === "*" ? step : key === "#" && /^\d+$/.test(step));

/** The caption of as many of the first steps as have one, and the steps that are left. */
function firstInWords(steps: readonly string[], captions: Readonly<Record<string, string>>): [string, string[]] {
  const patterns = Object.keys(captions).map((path) => path.split("."));
  const matching = patterns.filter((keys) => keys.every((key, i) => fits(key, steps[i])));
  const [keys] = matching.sort((a, b) => b.length - a.length);
  if (!keys) return [spaced(steps[0] ?? ""), steps.slice(1)];
  const names = steps.filter((_, i) => keys[i] === "*" || keys[i] === "#").map(spaced);
  return [(captions[keys.join(".")] as string).replace(/[*#]/g, () => names.shift() ?? ""), steps.slice(keys.length)];
}

function detailsInWords(steps: readonly string[]): string[] {
  if (!steps.length) return [];
  const [first, rest] = firstInWords(steps, DETAIL_CAPTIONS);
  return [first, ...detailsInWords(rest)];
}

/** `revision.history.2.date` as `Past rate change 2, date`, and `by_state.WA.company.naic` as `Washington: NAIC code`. */
export function pathInWords(written: string): string {
  const path = dotted(written);
  const [lead = "", key = ""] = STATE_KEY.exec(path) ?? [];
  const code = stateOfPath(path);
  if (code) {
    const general = `${lead.slice(0, -key.length - 1).replace(/[._]?by_state$/, "")}${path.slice(lead.length)}`;
    const rest = general.replace(/^\./, "").replace(/^standards\.[A-Z]{2}(?=\.|$)/, "standards");
    return rest ? `${stateName(code)}: ${pathInWords(rest)}` : stateName(code);
  }
  const [subject, rest] = firstInWords(path.split("."), KEY_CAPTIONS);
  const details = detailsInWords(rest).join(", ");
  return captionOf(details ? `${subject}${/^(for|in) /.test(details) ? "" : ","} ${details}` : subject);
}
