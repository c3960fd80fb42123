/** The logo on the letterhead. It is printed once on trial, so that a damaged file is an error before any page is made. */
import type { Content } from "pdfmake/interfaces.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { LOGO, type Logo, refuseLogo } from "../document/logo.js";
import type { Block } from "./blocks.js";
import { laidOut } from "./layout.js";
import { bytesOf, newFile } from "./library.js";
import { PORTRAIT } from "./pages.js";
import { Painter } from "./painter.js";

export async function logoBlock(logo: Logo, diagnostics: Diagnostics): Promise<Block | undefined> {
  const { kind, bytes } = logo;
  const svg = kind === "svg" ? bytes.toString("utf8") : undefined;
  const node = (): Content => ({
    ...(svg === undefined ? { image: `data:image;base64,${bytes.toString("base64")}` } : { svg }),
    fit: [LOGO.width, LOGO.height],
    alignment: "right",
  });
  try {
    const file = newFile();
    new Painter(file, new Map()).page(PORTRAIT, laidOut([node()], PORTRAIT)[0]?.strokes ?? []);
    await bytesOf(file);
  } catch {
    return refuseLogo(logo, diagnostics);
  }
  return { node, height: LOGO.height };
}
