/** What a filed document calls the inputs of a filing, since it never prints a key or an address. */
import { placeText } from "../diagnostics/place.js";
import { pathInWords } from "../filing/path-words.js";
import { leavesOf, type Node } from "../filing/tree.js";
import type { ResultsJson } from "../render/json.js";
import type { Results } from "../results.js";
import type { Book } from "../sheet/book.js";
import { fullLabel, inSentence } from "../sheet/print/notes.js";
import { groupBy } from "../sheet/table.js";
import { columnAt } from "./compare.js";

/** `Steps of the requested change, step 2: date`. */
const cellCaption = (title: string, key: string, row: string | number, column: string) =>
  `${title}, ${/^\d+$/.test(String(row)) ? `${inSentence(key)} ${row}` : row}: ${inSentence(column)}`;

/** By where each input was written. */
function captionsByPlace({ inputs, tables }: Book): Map<string, string> {
  const cells = [...tables.values()].flatMap(({ columns, index, key, options }) =>
    columns
      .filter(({ role }) => role === "input")
      .flatMap((column) =>
        index.data.map((row) => {
          const { label, key: name } = index.spec(row);
          return {
            place: column.placeAt(row),
            caption: cellCaption(options.title, key.label, label ?? name, fullLabel(column)),
          };
        }),
      ),
  );
  const scalars = [...inputs.values()].map((input) => ({ place: input.placeAt(), caption: input.label }));
  const written = [...groupBy([...scalars, ...cells], ({ place }) => place && placeText(place))];
  // A place that several inputs share is that of a whole row or list, and no one of them names it.
  return new Map(
    written.flatMap(([place, [only, ...more]]) => (place && only && !more.length ? [[place, only.caption]] : [])),
  );
}

function captionsByPath(root: Node, report: Results["report"]): [path: string, caption: string][] {
  const captions = captionsByPlace(report.book);
  const named = leavesOf(root).map(({ path, place }) => ({ path, caption: captions.get(placeText(place)) }));
  return [...groupBy(named, ({ caption }) => caption)].flatMap(([caption, [only, ...more]]): [string, string][] =>
    caption && only && !more.length ? [[only.path, caption]] : [],
  );
}

/** In one state's results, its own values stand at the general paths too. */
function treesOf({ filing, state, packages }: Results): Node[] {
  const [only] = packages.length ? [] : filing.byState.keys();
  const own = filing.byState.get(state ?? only ?? "");
  return own ? [filing.root, own.root] : [filing.root];
}

function captionsByAddress({ tables }: ResultsJson, address: string): string | undefined {
  const at = columnAt(tables, address);
  return at && cellCaption(at.table.title, at.table.columns[0]?.label ?? "", at.row, at.column.label);
}

/** Gives the caption of a path of either version, or of a cell's address. A file keeps its name. */
export function captionsIn(versions: readonly { readonly json: ResultsJson; readonly results?: Results }[]) {
  const byPath = new Map(
    versions.flatMap(({ results }) =>
      results ? treesOf(results).flatMap((root) => captionsByPath(root, results.report)) : [],
    ),
  );
  const isFile = (name: string) =>
    versions.some(({ json }) => json.inputs.some(({ path }) => `/${name}`.endsWith(`/${path}`)));
  return (name: string): string =>
    byPath.get(name) ??
    versions.map(({ json }) => captionsByAddress(json, name)).findLast(Boolean) ??
    (isFile(name) ? name : pathInWords(name));
}

/** Gives the words that the first version with such a row prints for it. Stored results keep only its key. */
export function rowLabelsIn(versions: readonly { readonly results?: Results }[]) {
  const tables = versions.flatMap(({ results }) => [...(results?.report.book.tables.values() ?? [])]);
  return (id: string, key: string): string | undefined =>
    tables.flatMap((table) => (table.id === id ? table.rows : [])).find((row) => String(row.key) === key)?.label;
}
