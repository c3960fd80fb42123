/** The XML parts of an Office package, and the relationships that lead from one to another. ECMA-376 Part 2, 9. */
import { posix } from "node:path";
import { SaxesParser } from "saxes";
import { LIMITS } from "../limits.js";
import { Unreadable } from "./cells.js";
import type { Zip } from "./zip.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix. */
export interface Listener {
  open?(element: string, attributes: Attributes): void;
  /** `text` is what followed the last tag. */
  close?(element: string, text: string): void;
}

export interface Relationship {
  readonly id: string;
  /** The last word of its type, which strict and transitional files share: `worksheet`. */
  readonly type: string;
  readonly part: string;
}

const PIECE = 1 << 20;
/** Faults of other programs' exports that change no figure. */
const HARMLESS = /disallowed character\.|malformed character entity|XML declaration/i;

export function scan(zip: Zip, name: string, listener: Listener): void {
  const bytes = zip.part(name);
  const parser = new SaxesParser({ position: false });
  const local = (tag: string) => tag.slice(tag.indexOf(":") + 1);
  let [text, depth] = ["", 0];
  parser.on("error", ({ message }) => {
    if (!HARMLESS.test(message)) throw new Unreadable("damaged", `its part ${name} is not whole XML`);
  });
  parser.on("opentag", (tag) => {
    if (++depth > LIMITS.xmlDepth) throw new Unreadable("damaged", `its part ${name} nests too deep`);
    text = "";
    listener.open?.(local(tag.name), tag.attributes as Attributes);
  });
  for (const event of ["text", "cdata"] as const)
    parser.on(event, (part) => {
      text += part;
    });
  parser.on("closetag", (tag) => {
    depth--;
    listener.close?.(local(tag.name), text);
  });
  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8");
  for (let at = 0; at < bytes.length; at += PIECE)
    parser.write(decoder.decode(bytes.subarray(at, at + PIECE), { stream: true }));
  parser.close();
}

/** Of a part, or with `""` of the package. Nothing outside the package is followed. */
export function relationshipsOf(zip: Zip, source: string): Relationship[] {
  const folder = posix.dirname(source);
  const name = posix.join(folder, "_rels", `${posix.basename(source)}.rels`);
  const found: Relationship[] = [];
  if (zip.has(name))
    scan(zip, name, {
      open(element, { Id = "", Type = "", Target = "", TargetMode }) {
        if (element !== "Relationship" || TargetMode === "External") return;
        const target = Target.replaceAll("\\", "/");
        const part = target.startsWith("/") ? target.slice(1) : posix.join(folder, target);
        // Some writers count from the package's root, but leave out the slash that says so.
        found.push({ id: Id, type: Type.replace(/.*\//, ""), part: !zip.has(part) && zip.has(target) ? target : part });
      },
    });
  return found;
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    : text;
}
