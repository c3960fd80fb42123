/** The panel that shows a trace, and the trail of steps that led to it. */
import { type Cells, loadCells } from "./cells.js";
import { action, all, make, one, printingsOf, reveal } from "./dom.js";
import { stepOf } from "./step.js";

/** In the page's address, before that of a cell. */
const MARK = "#=";
const MOST_CRUMBS = 4;

export class Panel {
  private readonly element = one("aside");
  private trail: number[] = [];
  /** It has the focus back when the panel closes. */
  private opener: HTMLElement | undefined;

  constructor() {
    this.element.addEventListener("keydown", (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.key === "Backspace" || event.key === "ArrowLeft") void this.backTo(this.trail.length - 1);
      else if (event.key === "ArrowDown" || event.key === "ArrowUp") this.move(event.key === "ArrowDown" ? 1 : -1);
      else return;
      event.preventDefault();
    });
  }

  async open(id: number, opener?: HTMLElement): Promise<void> {
    const cells = await loadCells();
    this.opener = opener;
    this.trail = [id];
    // The page narrows to make room, which must not move the number away from the pointer.
    this.keepingInPlace(() => this.show(cells));
  }

  /** Opens the cell that the page's address names. One that the page lacks is passed to `missing`. */
  async openLinked(missing: (address: string) => void): Promise<void> {
    if (!location.hash.startsWith(MARK)) return;
    const address = new URLSearchParams(location.hash.slice(1)).get("") ?? "";
    const id = (await loadCells()).withAddress(address);
    if (id === undefined) missing(address);
    else await this.goTo(id);
  }

  /** Turns to where the cell is printed, if it is, and opens it. */
  async goTo(id: number): Promise<void> {
    const printings = printingsOf(id);
    const printed = printings.find((each) => !each.closest("details")) ?? printings[0];
    if (printed) reveal(printed);
    await this.open(id, printed);
  }

  close(): void {
    if (this.element.hidden) return;
    this.keepingInPlace(() => {
      this.element.hidden = true;
    });
    this.highlight(undefined, []);
    if (location.hash.startsWith(MARK)) history.replaceState(null, "", location.pathname + location.search);
    this.opener?.focus();
  }

  private keepingInPlace(change: () => void): void {
    const before = this.opener?.getBoundingClientRect().top ?? 0;
    change();
    scrollBy(0, (this.opener?.getBoundingClientRect().top ?? 0) - before);
    this.opener?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  private async backTo(length: number): Promise<void> {
    const cells = await loadCells();
    if (length < 1) return;
    const [left] = this.trail.splice(length);
    this.show(cells);
    this.element.querySelector<HTMLElement>(`.entry[value="${left}"]`)?.focus();
  }

  private move(by: number): void {
    const stops = all("h2, .part button, .part summary", this.element).filter((each) => each.offsetParent);
    stops[stops.indexOf(document.activeElement as HTMLElement) + by]?.focus();
  }

  private show(cells: Cells): void {
    const id = this.trail.at(-1) as number;
    const follow = (next: number) => {
      this.trail.push(next);
      this.show(cells);
    };
    const crumbs = this.trail.slice(0, -1).flatMap((each, i, earlier) => {
      if (i > 0 && i <= earlier.length - MOST_CRUMBS) return i === 1 ? make("li", "", "…") : [];
      return make(
        "li",
        "",
        action("", () => this.backTo(i + 1), `${cells.nameOf(each)}: ${cells.at(each).shown}`),
      );
    });
    const printed = printingsOf(id).find((each) => !each.closest("details"));
    const tools = make(
      "div",
      "tools",
      crumbs.length > 0 && action("", () => this.backTo(this.trail.length - 1), "← Back"),
      printed && action("", () => reveal(printed), "Show on the page"),
      action("close", () => this.close(), "Close"),
    );
    this.element.replaceChildren(
      tools,
      make("ol", "trail", ...crumbs),
      make("div", "step", ...stepOf(id, cells, follow)),
    );
    this.element.hidden = false;
    this.element.scrollTop = 0;
    this.element.querySelector("h2")?.focus({ preventScroll: true });
    this.highlight(id, cells.at(id).reads ?? []);
    history.replaceState(null, "", `#${new URLSearchParams([["", cells.at(id).address]])}`);
  }

  /** Marks the cell on the page, and those that it reads. */
  private highlight(id: number | undefined, reads: readonly number[]): void {
    const read = new Set(reads);
    for (const button of all<HTMLButtonElement>("main button[value]")) {
      const each = Number(button.value);
      button.classList.toggle("chosen", each === id);
      button.classList.toggle("read", read.has(each));
    }
  }
}
