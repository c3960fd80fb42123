/** What the panel says of one cell. */
import type { Cells } from "./cells.js";
import { action, type Child, counted, make } from "./dom.js";

/** Of a longer list, the rest is shown on request. */
const MOST_LISTED = 12;

type Follow = (id: number) => void;

const part = (heading: string, ...children: Child[]) => make("div", "part", make("h3", "", heading), ...children);

/** In double quotes, which Windows takes too. */
const quoted = (word: string) => (/^[\w.=%-]+$/.test(word) ? word : `"${word.replace(/["$`\\]/g, "\\$&")}"`);

const commandFor = (id: number, cells: Cells) =>
  make("pre", "", ["ratefile explain FILING", ...[cells.at(id).address, ...cells.data.options].map(quoted)].join(" "));

function entry(id: number, cells: Cells, follow: Follow): HTMLElement {
  const { shown, source } = cells.at(id);
  const name = make("span", "", cells.nameOf(id), make("small", "", source ?? cells.seriesOf(id).table));
  const button = action("entry", () => follow(id), name, make("b", "", shown));
  button.value = String(id);
  return make("li", "", button);
}

function entries(ids: readonly number[], cells: Cells, follow: Follow): HTMLElement {
  const item = (id: number) =>
    id < 0 ? make("li", "quiet", `… ${counted(-id, "more cell")}, left to explain`) : entry(id, cells, follow);
  if (ids.length <= MOST_LISTED + 1) return make("ul", "", ...ids.map(item));
  const showRest = () => {
    const rest = ids.slice(MOST_LISTED).map(item);
    more.replaceWith(...rest);
    rest
      .find((each) => each.querySelector("button"))
      ?.querySelector("button")
      ?.focus();
  };
  const more = make("li", "", action("more", showRest, `Show ${ids.length - MOST_LISTED} more`));
  return make("ul", "", ...ids.slice(0, MOST_LISTED).map(item), more);
}

function inputsPart(id: number, cells: Cells, follow: Follow): Child {
  const { groups, whole } = cells.inputsOf(id);
  if (groups.length === 0 && whole) return undefined;
  const items = groups.map((ids) => {
    const [first = 0, last = 0] = [ids[0], ids.at(-1)];
    if (ids.length === 1) return entry(first, cells, follow);
    const where = [...new Set([cells.at(first).source, cells.at(last).source])].join(" to ");
    const name = make("span", "", cells.seriesOf(first).label, make("small", "", where));
    const details = make("details", "", make("summary", "entry", name, make("b", "", counted(ids.length, "value"))));
    details.addEventListener("toggle", () => details.append(entries(ids, cells, follow)), { once: true });
    return make("li", "", details);
  });
  const rest = whole
    ? []
    : [make("p", "quiet", "Some of its working is too long for this page. For every input:"), commandFor(id, cells)];
  return part(whole ? "Every input under it" : "Some inputs under it", make("ul", "inputs", ...items), ...rest);
}

function originParts(id: number, cells: Cells, follow: Follow): Child[] {
  const { formula, numbers, reads = [], closed, source, excerpt, stated } = cells.at(id);
  if (formula) {
    return [
      part("Formula", make("p", "formula", `= ${formula}`), make("p", "numbers", `= ${numbers}`)),
      reads.length > 0 && part("It rests on", entries(reads, cells, follow)),
    ];
  }
  if (closed) {
    const like = cells.openedLike(id);
    return [
      part(
        "Formula",
        make("p", "", "This is working detail, which the page leaves to the command:"),
        commandFor(id, cells),
      ),
      like !== undefined && part("Another row of the column, worked out", entries([like], cells, follow)),
    ];
  }
  const unplaced =
    cells.seriesOf(id).role === "label"
      ? "A label of its row, which shapes the table."
      : "Given by the method, and in no file.";
  const where = source === "default" ? "The default: the filing does not give it." : (source ?? unplaced);
  return [
    part(
      "Source",
      make("p", "source", where),
      excerpt && make("pre", "", excerpt),
      stated && make("p", "", `Stated source: ${stated}`),
    ),
  ];
}

function workbookPart(id: number, cells: Cells): Child {
  const { cell, excel } = cells.at(id);
  const { workbook } = cells.seriesOf(id);
  if (!workbook) return part("Workbook", make("p", "quiet", "In none: this is a working value, and is not filed."));
  return (
    cell &&
    part(
      "Workbook",
      make("p", "cell", cell, make("small", "", ` in ${workbook}`)),
      excel && make("pre", "", `=${excel}`),
    )
  );
}

export function stepOf(id: number, cells: Cells, follow: Follow): Child[] {
  const { shown, value, address, formula } = cells.at(id);
  const { table } = cells.seriesOf(id);
  const heading = make("h2", "", cells.nameOf(id));
  heading.tabIndex = -1;
  return [
    table && make("p", "label", table),
    heading,
    make("p", "value", shown),
    value === null && make("p", "quiet", "It is undefined, as after a division by zero."),
    ...originParts(id, cells, follow),
    workbookPart(id, cells),
    part("Address and unrounded value", make("pre", "address", address, value !== null && `\n${value}`)),
    formula && inputsPart(id, cells, follow),
  ];
}
