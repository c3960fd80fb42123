/**
 * The page's script and style, compiled from `browser/`. The build puts the two strings in this module's place, so
 * esbuild is needed only to run from source.
 */
import { join } from "node:path";
import { buildSync } from "esbuild";
import { PACKAGE_ROOT } from "../../package-root.js";

const compiled = (file: string): string =>
  buildSync({
    entryPoints: [join(PACKAGE_ROOT, "src/render/html/browser", file)],
    bundle: true,
    minify: true,
    target: ["chrome112", "firefox121", "safari16.5"],
    write: false,
  })
    .outputFiles.map(({ text }) => text)
    .join("");

export const SCRIPT = compiled("main.ts");
export const STYLE = compiled("page.css");
