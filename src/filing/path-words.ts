/** A path of the filing as a caption, for a reader who has never seen its keys. */
import { parseState, stateName } from "../data/values/state.js";
import { captionOf } from "./schema.js";

const STATE_KEY = /^(?:by_state|standards|narrative\.by_state|revision\.increase_by_state)\.([^.]+)/;

/** The code of the state that a path belongs to, if it is one state's. */
export function stateOfPath(path: string): string | undefined {
  const code = parseState(STATE_KEY.exec(path)?.[1] ?? "");
  return typeof code === "string" ? code : undefined;
}

/** `revision.phases.1.date` as `Revision, phases 1, date`, and `by_state.WA.form.number` as `Washington: Form, number`. */
export function pathInWords(path: string): string {
  const [lead = "", key = ""] = STATE_KEY.exec(path) ?? [];
  const code = stateOfPath(path);
  if (code) {
    const general = `${lead.slice(0, -key.length - 1).replace(/[._]?by_state$/, "")}${path.slice(lead.length)}`;
    const rest = general.replace(/^\./, "").replace(/^standards\.[A-Z]{2}\./, "standards.");
    return rest ? `${stateName(code)}: ${pathInWords(rest)}` : stateName(code);
  }
  return captionOf(path.replace(/\.(\d+)(?=\.|$)/g, " $1").replaceAll(".", ", "));
}
