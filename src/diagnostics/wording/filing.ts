import { advice, error, listed, suggesting, warning } from "./entry.js";

type Nothing = Record<string, never>;

/** `title`, `company (name, naic)`. */
function bySection(paths: readonly string[]): string[] {
  return [...new Set(paths.map((path) => path.replace(/\..*/, "")))].map((section) => {
    const keys = paths.filter((path) => path.startsWith(`${section}.`)).map((path) => path.slice(section.length + 1));
    return keys.length > 0 ? `${section} (${keys.join(", ")})` : section;
  });
}

const YAML_REMEDIES: Record<string, string> = {
  TAB_AS_INDENT: "This line is indented with a tab, which YAML does not allow. Indent with spaces.",
  BAD_DQ_ESCAPE:
    "Between double quotes a backslash starts an escape. Write a Windows path in single quotes, or with forward slashes.",
  MULTIPLE_DOCS: "A second document starts here. A file holds one filing: remove the --- line, or split the file.",
  RESOURCE_EXHAUSTION: "Lists and maps are nested too deeply to read. Check that this is the right file.",
};

const SHAPES: Record<string, string> = {
  string: "a single value",
  scalar: "a single value",
  array: "a list",
  list: "a list",
};
const shape = (kind: string) => SHAPES[kind] ?? "a set of keys";
const under = (path: string) => (path ? ` under ${path}` : "");

type Bound = number | undefined;

export const filing = {
  "yaml-syntax": error(
    "The YAML cannot be parsed",
    (a: { kind: string; problem: string }) =>
      YAML_REMEDIES[a.kind] ??
      `${a.problem}. Check the indentation, and put quotes around text that holds ": " or starts with a symbol.`,
  ),
  "yaml-limit": error(
    "The YAML is nested too deeply, or has too many aliases",
    (a: { what: string; limit: number }) =>
      `The file has more than ${a.limit} ${a.what}. Check that no anchor refers to itself, and move long tables to CSV files.`,
  ),
  "yaml-alias": error(
    "An alias has no anchor",
    (a: { name: string }) =>
      `No anchor &${a.name} stands above this alias. Add one, or put quotes around text that starts with *.`,
  ),
  "yaml-merge": error(
    "A merge key has nothing to merge",
    (_: Nothing) => "<< merges the keys of an anchored map. Give it an alias of one, such as <<: *base.",
  ),
  "yaml-key": error(
    "A key is not a plain name",
    (_: Nothing) => "YAML reads this as a key, and it cannot be one. If it is text, put quotes around the whole of it.",
  ),
  "yaml-comma": error(
    "A comma inside a number splits it in two",
    (a: { text: string }) =>
      `Between brackets or braces a comma ends a value, so ${a.text} would be read as several. If it is one number, write it with no thousands separator and with a decimal point. If not, put a space after each comma.`,
  ),
  "yaml-hash": warning(
    "A # cuts text short",
    (a: { text: string }) =>
      `A # starts a comment, so this value is just "${a.text}". If the rest belongs to it, put quotes around the whole.`,
    (a) => `A text of this filing may be cut short after "${a.text}".`,
  ),
  "duplicate-key": error(
    "A key is given twice",
    (a: { key: string; firstLine: number | undefined }) =>
      `"${a.key}" is given twice${a.firstLine ? `, first on line ${a.firstLine}` : ""}. Keep one.`,
  ),
  "not-a-filing": error(
    "The file is not a filing",
    (_: Nothing) => 'A filing is YAML that starts with "format: 1". Run "ratefile init" to start one.',
  ),
  "format-unknown": error(
    "The file is in a format that this release does not read",
    (a: { text: string; known: number }) =>
      `This file is in format ${a.text}, and this release of ratefile reads format ${a.known}. If it was written for a later release, upgrade ratefile.`,
  ),
  "no-sections": error(
    "The filing has nothing to compute",
    (a: { sections: readonly string[] }) =>
      `The filing has nothing to compute. Add one of ${listed(a.sections, "or")}.`,
  ),
  "example-kept": warning(
    "A filing that init started still holds text, figures or data of the example",
    (a: { files: readonly string[]; paths: readonly string[] }) =>
      `These are still the example's: ${[...a.files, ...bySection(a.paths)].join("; ")}. Replace each with your own. When all that remain are true of your filing, delete "from_example".`,
    () => "Some text, figures or data of this filing are those of an illustrative example.",
  ),
  "unknown-key": error(
    "A key is not part of the format",
    (a: { key: string; path: string; known: readonly string[]; nearest: string | undefined }) =>
      `"${a.key}" is not a key${under(a.path) || " of a filing"}.${suggesting(a.nearest) || ` The keys are ${listed(a.known)}.`}`,
  ),
  "missing-key": error(
    "A required key is absent",
    (a: { key: string; path: string; why?: string }) =>
      `"${a.key}" is missing${under(a.path)}.${a.why ? ` ${a.why}` : ""} Add it.`,
  ),
  "keys-conflict": error(
    "Keys that exclude each other are both given",
    (a: { keys: readonly string[]; why: string }) => `${listed(a.keys)} cannot be used together. ${a.why}`,
  ),
  "no-value": error("A key has no value", (_: Nothing) => "This has no value. Give it one, or remove it."),
  "wrong-shape": error(
    "A value is a list, a map or a scalar where another is wanted",
    (a: { path: string; found: string; wanted: readonly string[] }) =>
      `${a.path} is ${shape(a.found)}, and must be ${listed([...new Set(a.wanted.map(shape))], "or")}. ${
        a.wanted.includes("string") && a.found !== "scalar"
          ? 'If it is text that holds brackets, braces or ": ", put quotes around it.'
          : 'The filing reference shows its form, and so does "ratefile schema".'
      }`,
  ),
  "out-of-range": error(
    "A number is outside what its key allows",
    (a: { text: string; min: Bound; max: Bound; above: Bound; below: Bound }) => {
      const bounds = { "at least": a.min, above: a.above, "at most": a.max, below: a.below };
      const shown = (bound: number) => (a.text.includes("%") ? `${bound * 100}%` : bound);
      const limits = Object.entries(bounds).flatMap(([word, at]) => (at === undefined ? [] : `${word} ${shown(at)}`));
      return `${a.text} is out of range. Give a value that is ${listed(limits)}.`;
    },
  ),
  "rate-too-large": error(
    "A rate seems to lack its percent sign",
    (a: { what: string; text: string; means: string; fraction: string }) =>
      `${a.what} of ${a.text} means ${a.means}%. Write ${a.text}% or ${a.fraction}.`,
  ),
  "path-escape": error(
    "A backslash in a path was read as an escape",
    (_: Nothing) =>
      "Between double quotes, \\n and \\t in this path were read as a new line and a tab. Use single quotes, or forward slashes.",
  ),
  "name-invalid": error(
    "A name cannot be part of an address",
    (a: { name: string }) => `"${a.name}" becomes part of the names of results, so it cannot hold . [ or ]. Rename it.`,
  ),
  "unknown-name": error(
    "A reference names something that the filing does not define",
    (a: { name: string; under: string; known: readonly string[]; nearest: string | undefined }) =>
      `There is no "${a.name}" under ${a.under}.${
        suggesting(a.nearest) || (a.known.length ? ` Use ${listed(a.known, "or")}, or add it there.` : " Add it there.")
      }`,
  ),
  "extends-cycle": error(
    "Assumption sets extend one another in a circle",
    (a: { names: readonly string[] }) => `These sets extend one another: ${a.names.join(", ")}. Remove one "extends".`,
  ),
  "nothing-to-remove": error(
    "A state or a what-if removes a key that the filing does not have",
    (a: { path: string }) => `null removes a key, and the filing has no ${a.path}. Check the spelling, or delete this.`,
  ),
  "same-in-every-state": error(
    "A key that describes the whole filing is given for one state or a what-if",
    (a: { path: string }) =>
      `${a.path} cannot differ for one state or in a what-if. Give it for the whole filing, or delete it.`,
  ),
  "standard-of-other-state": error(
    "One state's changes give a standard for another state",
    (a: { name: string; other: string }) =>
      `These changes apply only in ${a.name}, so a standard for ${a.other} would have no effect here. Move it to the filing's own "standards".`,
  ),
  "state-other-kind": error(
    "A state's changes turn a new form into a revision, or the reverse",
    (a: { name: string }) =>
      `The filing is a new form in some states and a revision in others, as in ${a.name}. Make a filing for each kind.`,
  ),
  "state-unknown-here": error(
    "Results are asked for a state that the filing is not for",
    (a: { state: string; states: readonly string[] }) =>
      `The filing is not for "${a.state}". ${a.states.length ? `Name ${listed(a.states, "or")}` : "It names no state, so leave the state out"}.`,
  ),
  "diff-state": error(
    "Stored results are not those of the one state that is asked for",
    (_: Nothing) =>
      "These results are not that state's alone. Give the results.json in the state's folder, or the filing.",
  ),
  "library-argument": error(
    "A program gives the library the wrong kind of argument",
    (a: { name: string; wanted: string; found: string }) => `${a.name} must be ${a.wanted}. It is ${a.found}.`,
  ),
  "output-kind": error(
    "A program asks for a kind of file that there is not",
    (a: { kind: string; known: readonly string[]; nearest: string | undefined }) =>
      `"${a.kind}" is not a kind of output.${suggesting(a.nearest)} The kinds are ${listed(a.known)}.`,
  ),
  "output-none": advice(
    "The filing has no file of the kinds asked for",
    (a: { kinds: readonly string[] }) => `This filing has no ${listed(a.kinds, "or")} file, so none was made.`,
  ),
  "set-path": error("A --set path leads nowhere", (a: { path: string; at: string; items: number | undefined }) =>
    a.items === undefined
      ? `${a.at} is a single value, so ${a.path} cannot be set. Set ${a.at} itself.`
      : `${a.at} is a list of ${a.items}. Name an item by its number, from 1 to ${a.items}.`,
  ),
};
