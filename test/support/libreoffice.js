/**
 * Hard recalculation with LibreOffice. Use `it.skipIf(!hasLibreOffice)`, and batch: each call takes a few seconds.
 *
 *   const [same, changed] = await recalculate([bytes, withInput(bytes, "revision.increase", 0.2)]);
 *   expect(disagreements(same, bytes)).toEqual([]);
 *   expect(readWorkbook(changed).valueOf("revision.lifetime_loss_ratio")).toBeCloseTo(0.61, 9);
 */
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

export { disagreements, readWorkbook, withInput, withInputsOf, withValue } from "./xlsx.js";

const FOLDERS = [
  ...(process.env.PATH ?? "").split(delimiter),
  "/Applications/LibreOffice.app/Contents/MacOS",
  "C:\\Program Files\\LibreOffice\\program",
];
const soffice = FOLDERS.flatMap((folder) => ["soffice", "soffice.exe"].map((name) => join(folder, name))).find(
  existsSync,
);

/** With RATEFILE_REQUIRE_LIBREOFFICE set it is always true, so that the tests fail rather than skip. */
export const hasLibreOffice = soffice !== undefined || Boolean(process.env.RATEFILE_REQUIRE_LIBREOFFICE);

/** Without this setting LibreOffice keeps the cached values, whatever the workbook asks. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

const newFolder = () => mkdtemp(join(process.env.RATEFILE_TEST_SCRATCH ?? tmpdir(), "ratefile-libreoffice-"));

async function newProfile() {
  const folder = await newFolder();
  await mkdir(join(folder, "user"));
  await writeFile(join(folder, "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
  return folder;
}

/** Making a profile takes longer than most conversions, so a worker keeps one. It can serve one process at a time. */
let profile;
let busy = Promise.resolve();

function convert(...job) {
  const turn = busy.then(() => convertNow(...job));
  busy = turn.catch(() => {});
  return turn;
}

async function convertNow(workbooks, extension, filter, from = "xlsx") {
  if (!soffice) throw new Error("LibreOffice is required, and soffice is not on the PATH");
  if (!workbooks.length) return [];
  profile ??= await newProfile();
  const folder = await newFolder();
  try {
    const out = join(folder, "out");
    const files = workbooks.map((_, i) => join(folder, `${i}.${from}`));
    await Promise.all(files.map((file, i) => writeFile(file, workbooks[i])));
    const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", "--norestore"];
    const conversion = ["--convert-to", `${extension}:${filter}`, "--outdir", out];
    const { stderr } = await promisify(execFile)(soffice, [...options, ...conversion, ...files], { timeout: 800_000 });
    const outputs = workbooks.map((_, i) => join(out, `${i}.${extension}`));
    // It exits with 0 even when it could not load a file.
    const missing = outputs.findIndex((file) => !existsSync(file));
    if (missing >= 0) throw new Error(`LibreOffice could not open workbook ${missing}. ${stderr}`);
    return await Promise.all(outputs.map(async (file) => new Uint8Array(await readFile(file))));
  } catch (error) {
    // A process that was cut short may still hold it.
    profile = undefined;
    throw error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The workbooks as LibreOffice saves them after computing every formula afresh. */
export const recalculate = (workbooks) => convert(workbooks, "xlsx", "Calc MS Excel 2007 XML");

/** The workbooks as LibreOffice prints them to PDF. */
export const print = (workbooks) => convert(workbooks, "pdf", "calc_pdf_Export");

/** Word files as LibreOffice prints them to PDF. */
export const printWord = (documents) => convert(documents, "pdf", "writer_pdf_Export", "docx");
