/** The logo on the letterhead. It is printed once on trial, so that a damaged file is an error before any page is made. */
import type { Content } from "pdfmake/interfaces.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Logo } from "../document/templates/library.js";
import type { Block } from "./blocks.js";
import { pdfOf } from "./writer.js";

export const LOGO = { width: 150, height: 42 };

/** pdfmake would refuse to fetch such an image, and leave a hole where it belongs. */
const LINKED_IMAGE = /<(\w+:)?image\b[^>]*\bhref\s*=\s*["'](?!\s*data:)/;

export async function logoBlock({ file, bytes }: Logo, diagnostics: Diagnostics): Promise<Block | undefined> {
  const refuse = (reason: string) => void diagnostics.report("template-unreadable", { reason }, { file });
  const svg = file.endsWith(".svg") ? bytes.toString("utf8") : undefined;
  if (svg && LINKED_IMAGE.test(svg)) return refuse("it links to an image outside itself");
  const node = (): Content => ({
    ...(svg === undefined ? { image: `data:image;base64,${bytes.toString("base64")}` } : { svg }),
    fit: [LOGO.width, LOGO.height],
    alignment: "right",
  });
  try {
    await pdfOf({ content: node() });
  } catch {
    return refuse(
      `it is not a sound ${svg === undefined ? "PNG or JPEG image" : "SVG drawing with a size or a viewBox"}`,
    );
  }
  return { node, height: LOGO.height };
}
