/** The review page's script. Without it the page can still be read, but not traced or searched. */
import { all, one } from "./dom.js";
import { Panel } from "./panel.js";
import { Search } from "./search.js";
import { enableArrows, watchWidths } from "./tables.js";

const panel = new Panel();
const search = new Search(panel);
const sections = all("main section");
const links = all("nav li a");

for (const table of all<HTMLTableElement>("main table")) enableArrows(table);
watchWidths();

one("main").addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest<HTMLButtonElement>("button[value]") : null;
  if (button) void panel.open(Number(button.value), button);
});

/** The position of the section that is being read. */
const reading = () =>
  Math.max(
    0,
    sections.findLastIndex((each) => each.getBoundingClientRect().top < innerHeight / 4),
  );

function turn(by: number): void {
  const focused = sections.findIndex((each) => each.querySelector("h2") === document.activeElement);
  const section = sections[(focused < 0 ? reading() : focused) + by];
  section?.scrollIntoView();
  section?.querySelector("h2")?.focus({ preventScroll: true });
}

const KEYS: Record<string, () => void> = {
  "/": () => {
    search.input.focus();
    search.input.select();
  },
  "[": () => turn(-1),
  "]": () => turn(1),
  Escape: () => {
    search.input.blur();
    panel.close();
  },
};

addEventListener("keydown", (event) => {
  const typing = event.target === search.input && event.key !== "Escape";
  // Some keyboards type a bracket with AltGr, which Windows reports as Ctrl and Alt.
  const act = typing || event.metaKey || (event.ctrlKey && !event.altKey) ? undefined : KEYS[event.key];
  if (!act) return;
  event.preventDefault();
  act();
});

function markReading(): void {
  const current = reading();
  for (const [i, link] of links.entries()) link.setAttribute("aria-current", String(i === current));
}

addEventListener("scroll", markReading, { passive: true });
const openLinked = () => panel.openLinked((address) => search.ask(address));

addEventListener("hashchange", openLinked);
markReading();
void openLinked();
