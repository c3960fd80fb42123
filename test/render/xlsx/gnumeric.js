/** A second recalculation, by Gnumeric, which is stricter than LibreOffice about ranges inside functions. */
import { execFile, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { strToU8, zipSync } from "fflate";
import { folderWith } from "../../support/filing.js";
import { partsOf, readWorkbook } from "../../support/xlsx.js";

export const hasGnumeric =
  Boolean(process.env.RATEFILE_REQUIRE_LIBREOFFICE) || spawnSync("ssconvert", ["--version"]).status === 0;

/** The cached values are taken out first, so that none can pass for a result. */
export async function recalculatedInGnumeric(bytes) {
  const bare = (xml) => xml.replace(/(<\/f>|<f [^>]*\/>)<v>[^<]*<\/v>/g, "$1");
  const parts = Object.entries(partsOf(bytes)).map(([path, xml]) => [path, strToU8(bare(xml))]);
  const folder = folderWith({ "in.xlsx": zipSync(Object.fromEntries(parts), { level: 0 }) });
  await promisify(execFile)("ssconvert", ["--recalc", "in.xlsx", "out.xlsx"], { cwd: folder });
  // Gnumeric writes a text that occurs once in its cell.
  const saved = Object.entries(partsOf(readFileSync(join(folder, "out.xlsx")))).map(([path, xml]) => [
    path,
    strToU8(xml.replace(/t="inlineStr">\s*<is>\s*<t[^>]*>([^<]*)<\/t>\s*<\/is>/g, 't="str"><v>$1</v>')),
  ]);
  return readWorkbook(zipSync(Object.fromEntries(saved), { level: 0 }));
}
