/** `ratefile standards`: what is built in, for every state or for one. */
import { parseState } from "../data/values/state.js";
import { InputError, Problem } from "../diagnostics/diagnostics.js";
import { builtInStandards, type Listing } from "../standards.js";
import { DONE } from "./status.js";
import { columns, paragraphs, say, sayJson } from "./terminal.js";

const WIDTH = 110;

function wrapped(text: string, indent: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return lines.map((line) => indent + line);
}

function inFull({ name, standards, not_read: unread }: Listing): string[][] {
  const entries = standards.map(({ business, standard, citation, copy, warning, note }) => [
    ...wrapped(business, "  "),
    ...[standard, `${citation}${copy ? `; copy: ${copy}` : ""}`, note, warning && `Warning: ${warning}`].flatMap(
      (line) => (line ? wrapped(line, "      ") : []),
    ),
  ]);
  const limits = unread.length ? ["  Not built in:", ...unread.flatMap((line) => wrapped(line, "      "))] : [];
  return [
    [name],
    ...(entries.length ? entries : [["  No standard of its own is built in. That does not show that it has none."]]),
    limits,
  ];
}

/** Each source once, with the date of its copy. */
function inBrief(listings: readonly Listing[]): string[] {
  const rows = listings.flatMap(({ code, standards, not_read: unread }) => {
    const sources = [...new Map(standards.flatMap(({ citation, copy }) => (copy ? [[citation, copy] as const] : [])))];
    const partly = (citation: string) => (unread.some((line) => line.startsWith(citation)) ? "partly built in" : "");
    return sources.map(([citation, copy], i) => [
      i ? "" : code.length > 2 ? "Any" : code,
      citation,
      copy,
      partly(citation),
    ]);
  });
  return columns([["", "Rule", "Copy", ""], ...rows]);
}

export function standards(state: string | undefined, { json }: { json?: boolean }): number {
  const code = state === undefined ? undefined : parseState(state);
  if (code instanceof Problem) throw new InputError([code.at()]);
  const listings = builtInStandards(code);
  const current = ["Confirm that a rule is current before you file."];
  if (json) sayJson(listings);
  else if (code) say(paragraphs([...listings.flatMap(inFull), current]));
  else
    say(
      paragraphs([
        inBrief(listings),
        ["For a state's ratios, and what is not built in: ratefile standards MD", ...current],
      ]),
    );
  return DONE;
}
