/** Search over the page's words and over every number that it can trace, by name, address, value or source. */
import { type Cells, loadCells } from "./cells.js";
import { all, counted, make, one, reveal } from "./dom.js";
import type { Panel } from "./panel.js";

const MOST_SHOWN = 40;
const LONGEST_SNIPPET = 120;

interface Entry {
  readonly title: string;
  readonly detail: string;
  readonly value?: string;
  /** All that it can be found by, as `plain` gives it. */
  readonly text: string;
  /** Lower comes first, among equal matches. */
  readonly rank: number;
  readonly target: HTMLElement | number;
}

/** So that 1234 finds 1,234, and a hyphen finds a minus sign. */
const plain = (text: string) =>
  text
    .toLowerCase()
    .replace(/(?<=\d),(?=\d)/g, "")
    .replaceAll("−", "-")
    .replace(/\s+/g, " ");

function wordEntries(): Entry[] {
  return all("main section").flatMap((section) => {
    const detail = section.querySelector("h2")?.textContent ?? "";
    const blocks = all("h2, h3, h4, h5, h6, p, pre, strong:not(p *, th *), .notes li, th, td.words, td.note", section);
    return blocks.map((target) => {
      const title = target.textContent ?? "";
      return { title, detail, text: plain(title), rank: target.matches("h2, h3, .caption") ? 0 : 2, target };
    });
  });
}

function numberEntries(cells: Cells): Entry[] {
  return cells.data.cells.map(({ address, shown, source, cell, row }, id) => {
    const [title, { table }] = [cells.nameOf(id), cells.seriesOf(id)];
    const text = plain([title, address, shown, source, cell, table].join(" "));
    return { title, detail: table ?? address, value: shown, text, rank: row ? 3 : 1, target: id };
  });
}

function matches(entries: readonly Entry[], query: string, cells: Cells): Entry[] {
  const wanted = plain(query).trim();
  const words = wanted.split(" ");
  const exact = cells.withAddress(query.trim());
  const order = ({ title, value = "", rank, target }: Entry) => {
    if (target === exact) return -1;
    if (plain(value) === wanted || plain(title) === wanted) return rank;
    return rank + (plain(`${title} ${value}`).includes(wanted) ? 4 : 8);
  };
  return entries
    .filter(({ text }) => words.every((word) => text.includes(word)))
    .map((entry) => ({ entry, order: order(entry) }))
    .sort((a, b) => a.order - b.order)
    .map(({ entry }) => entry);
}

function snippet(text: string, query: string): string {
  const at = text.toLowerCase().indexOf(query.trim().toLowerCase().split(" ")[0] ?? "");
  const start = text.length > LONGEST_SNIPPET ? text.lastIndexOf(" ", at - LONGEST_SNIPPET / 3) + 1 : 0;
  const end = start + LONGEST_SNIPPET;
  return `${start ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}

export class Search {
  readonly input = one<HTMLInputElement>("search input");
  private readonly list = one("#found");
  private entries: Entry[] | undefined;
  private shown: Entry[] = [];
  private current = 0;

  constructor(private readonly panel: Panel) {
    one("search").hidden = false;
    this.input.addEventListener("input", () => this.find());
    this.input.addEventListener("focus", () => this.find());
    this.input.addEventListener("blur", () => this.expand(false));
    this.input.addEventListener("keydown", (event) => this.pressed(event));
    // A press on the list must not take the focus, which would close the list before the click.
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  ask(query: string): void {
    this.input.value = query;
    this.input.focus();
    void this.find();
  }

  private pressed(event: KeyboardEvent): void {
    if (event.key === "Enter") void loadCells().then(() => this.choose(this.current));
    else if (event.key === "ArrowDown" || event.key === "ArrowUp")
      this.point(this.current + (event.key === "ArrowDown" ? 1 : -1));
    else if (event.key === "Escape" && this.input.value) {
      this.input.value = "";
      void this.find();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  private async find(): Promise<void> {
    const cells = await loadCells();
    const query = this.input.value;
    this.entries ??= [...wordEntries(), ...numberEntries(cells)];
    const found = query.trim() ? matches(this.entries, query, cells) : [];
    this.shown = found.slice(0, MOST_SHOWN);
    const options = this.shown.map(({ title, detail, value }, i) => {
      const name = make("span", "", snippet(title, query), make("small", "", detail));
      const option = make("li", "entry", name, make("b", "", value));
      Object.assign(option, { id: `found-${i}`, role: "option", onclick: () => this.choose(i) });
      return option;
    });
    const rest = found.length - this.shown.length;
    const last =
      found.length === 0
        ? "Nothing on this page matches."
        : rest > 0 && `${counted(rest, "more result")}. Add a word to narrow them.`;
    this.list.replaceChildren(...options, ...(last ? [make("li", "quiet", last)] : []));
    this.expand(Boolean(query.trim()) && document.activeElement === this.input);
    this.point(0);
  }

  private expand(open: boolean): void {
    this.list.hidden = !open;
    this.input.setAttribute("aria-expanded", String(open));
  }

  private point(at: number): void {
    this.current = Math.max(0, Math.min(at, this.shown.length - 1));
    const options = all("[role=option]", this.list);
    for (const [i, option] of options.entries()) option.setAttribute("aria-selected", String(i === this.current));
    options[this.current]?.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", options[this.current]?.id ?? "");
  }

  private choose(at: number): void {
    const target = this.shown[at]?.target;
    if (typeof target === "number") void this.panel.goTo(target);
    else if (target) reveal(target);
  }
}
