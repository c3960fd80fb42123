// Type-checks and writes the declarations, then joins the source into a few files: Node takes longer to load hundreds
// of modules than ratefile takes to compute a filing. The command gets its libraries joined in too.
import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { notices } from "./licences.js";
import { pageAssets } from "./page-assets.js";
import { publicTypes } from "./public-types.js";
import { quickerLibraries } from "./quicker-libraries.js";

/** On Node, a package that fontkit uses reads a table from beside itself. Its other variant carries the table. */
const inlineUnicodeTable = {
  name: "inline-unicode-table",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^#binary-trie$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, "binaryTrie.browser.js"),
    })),
};

/** exceljs makes a zip writer that the workbook's own archive then replaces. It would bring dozens of packages. */
const withoutArchiver = {
  name: "without-archiver",
  setup(bundler) {
    bundler.onResolve({ filter: /^archiver$/ }, ({ path }) => ({ path, namespace: "unused" }));
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = () => {};" }));
  },
};

rmSync("dist", { recursive: true, force: true });
try {
  execSync("tsc", { stdio: "inherit" });
} catch {
  process.exit(1);
}
const types = publicTypes("dist/index.d.ts");
rmSync("dist", { recursive: true });
mkdirSync("dist");
writeFileSync("dist/index.d.ts", types);

const page = await pageAssets();
const common = { bundle: true, platform: "node", target: "node20.19", plugins: [page] };
const modules = { ...common, format: "esm", packages: "external" };
await build({ ...modules, entryPoints: ["src/index.ts"], outdir: "dist", splitting: true });
await build({ ...modules, entryPoints: ["src/cli/main.ts", "src/cli/bundle.ts"], outdir: "dist/cli" });
const { metafile } = await build({
  ...common,
  entryPoints: ["src/cli/command.ts"],
  outfile: "dist/cli/command.cjs",
  external: ["@e965/xlsx"],
  define: { "import.meta.url": "__url" },
  plugins: [page, withoutArchiver, inlineUnicodeTable, quickerLibraries],
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: "none",
  metafile: true,
});
writeFileSync("dist/cli/THIRD-PARTY-LICENSES.txt", notices(Object.keys(metafile.inputs)));
execFileSync(process.execPath, ["scripts/save-bytecode.js"], { stdio: ["ignore", "ignore", "inherit"] });
