/** The logo on the letterhead: its kind, and the size at which it fits. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { LogoFile } from "./templates/library.js";

/** The room for it, in points. */
export const LOGO = { width: 150, height: 42 };

export interface Logo extends LogoFile {
  readonly kind: "svg" | "png" | "jpg";
  readonly width: number;
  readonly height: number;
}

type Size = readonly [width: number, height: number];

/** It would leave a hole, or be fetched by whoever opens the document. */
const LINKED_IMAGE = /<(\w+:)?image\b[^>]*\bhref\s*=\s*["'](?!\s*data:)/;

function svgSize(text: string): Size {
  const root = /<svg\b[^>]*>/.exec(text)?.[0] ?? "";
  const attribute = (name: string) => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? "";
  const [, , width = attribute("width"), height = attribute("height")] = attribute("viewBox").split(/[\s,]+/);
  return [Number.parseFloat(width), Number.parseFloat(height)];
}

const pngSize = (bytes: Buffer): Size =>
  bytes.length < 24 ? [0, 0] : [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];

/** From the segment that starts the frame. */
function jpegSize(bytes: Buffer): Size {
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    const marker = bytes.readUInt8(at + 1);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)];
  }
  return [0, 0];
}

export function refuseLogo({ file, kind }: Pick<Logo, "file" | "kind">, diagnostics: Diagnostics): undefined {
  const wanted = kind === "svg" ? "SVG drawing with a size or a viewBox" : "PNG or JPEG image";
  diagnostics.report("template-unreadable", { reason: `it is not a sound ${wanted}` }, { file });
}

export function logoOf({ file, bytes }: LogoFile, diagnostics: Diagnostics): Logo | undefined {
  const kind = file.endsWith(".svg") ? "svg" : bytes.toString("latin1", 1, 4) === "PNG" ? "png" : "jpg";
  if (kind === "svg" && LINKED_IMAGE.test(bytes.toString())) {
    return void diagnostics.report("template-unreadable", { reason: "it links to an image outside itself" }, { file });
  }
  const [width, height] =
    kind === "svg" ? svgSize(bytes.toString()) : kind === "png" ? pngSize(bytes) : jpegSize(bytes);
  if (!(width > 0 && height > 0)) return refuseLogo({ file, kind }, diagnostics);
  const scale = Math.min(LOGO.width / width, LOGO.height / height);
  return { file, bytes, kind, width: width * scale, height: height * scale };
}
