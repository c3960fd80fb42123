/** HTML that is safe by construction: a string put into it is text, and only `Markup` is markup. */

export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A control character is an error in HTML, and has nothing to show. */
const SPECIAL = /[&<>"']|[^\P{Cc}\n\t]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === "string") return content.replace(SPECIAL, (sign) => ENTITIES[sign] ?? " ");
  if (typeof content === "number") return String(content);
  return content ? content.map(written).join("") : "";
}

/** An attribute that takes a string must have its quotes. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  let text = parts[0] as string;
  for (let i = 0; i < contents.length; i++) text += written(contents[i]) + parts[i + 1];
  return new Markup(text);
}

/** Nothing where the value is absent or empty. */
export const attribute = (name: string, value: string | number | false | undefined): Content =>
  value !== undefined && value !== false && value !== "" && html` ${name}="${value}"`;
