/** Making and finding elements. Text only ever enters the page as a text node. */

export type Child = Node | string | false | undefined;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export function action(className: string, act: () => void, ...children: Child[]): HTMLButtonElement {
  const button = make("button", className, ...children);
  button.addEventListener("click", act);
  return button;
}

export function one<Found extends HTMLElement>(selector: string): Found {
  const found = document.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

export const all = <Found extends HTMLElement>(selector: string, within: ParentNode = document): Found[] => [
  ...within.querySelectorAll<Found>(selector),
];

/** Wherever the page prints a cell. */
export const printingsOf = (id: number) => all<HTMLButtonElement>(`main button[value="${id}"]`);

/** Brings an element into view, even from under a closed heading, and gives it the focus. */
export function reveal(element: HTMLElement): void {
  element.closest("details")?.setAttribute("open", "");
  if (!element.matches("button, [tabindex]")) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: "center", inline: "nearest" });
}

export const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
