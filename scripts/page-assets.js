// Compiles the review page's script and style while the package is built, so that its users need no compiler.
import { rmSync } from "node:fs";
import { build } from "esbuild";

const SOURCE = "src/render/html/assets.ts";
const RUNNABLE = "dist/page-assets.mjs";

/** An esbuild plugin that puts the module's values in the module's place. */
export async function pageAssets() {
  const module = { bundle: true, platform: "node", format: "esm", packages: "external" };
  await build({ ...module, entryPoints: [SOURCE], outfile: RUNNABLE });
  const contents = JSON.stringify({ ...(await import(`../${RUNNABLE}`)) });
  rmSync(RUNNABLE);
  return {
    name: "page-assets",
    setup: (bundler) =>
      bundler.onLoad({ filter: /render[\\/]html[\\/]assets\.ts$/ }, () => ({ contents, loader: "json" })),
  };
}
