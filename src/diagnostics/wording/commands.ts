import { advice, error, listed, suggesting } from "./entry.js";

const WRITE_FAULTS: Record<string, string> = {
  ENOSPC: "The disk is full. Free some space",
  EDQUOT: "The disk quota is used up. Free some space",
  EFBIG: "The file is larger than the system allows. Raise the limit",
  EACCES: "Permission was denied. Choose a folder that you can write to",
  EROFS: "The disk is read-only. Choose another folder",
  EPERM: "The file is protected, or open in another program. Close it",
  EBUSY: "The file is open in another program. Close it",
  ENOTDIR: "A file stands where a folder is needed. Choose another folder",
  EEXIST: "A file stands where a folder is needed. Choose another folder",
  EISDIR: "A folder stands where a file is needed. Move it",
  ELOOP: "A link stands where a folder is needed, and would lead outside the output folder. Move it",
};

const remedyFor = (reason: string) => WRITE_FAULTS[reason] ?? `The system says ${reason}. Check the folder`;

export const commands = {
  "output-failed": error(
    "The output cannot be written",
    (a: { path: string; reason: string }) =>
      `${a.path} cannot be written. ${remedyFor(a.reason)}, then run again. Earlier output is as it was.`,
  ),
  "output-mixed": error(
    "The output cannot be written, and the earlier output cannot all be put back",
    (a: { path: string; reason: string; stuck: readonly { path: string; earlier: string | undefined }[] }) =>
      `${a.path} cannot be written. ${remedyFor(a.reason)}, then run again. Do not file this folder until then, because not all of it could be put back as it was:${a.stuck
        .map(
          ({ path, earlier }) =>
            `\n  ${earlier ? `The earlier ${path} is kept as ${earlier}` : `${path} is from this build`}`,
        )
        .join("")}`,
  ),
  "output-leftover": advice(
    "A temporary folder could not be removed",
    (a: { path: string }) =>
      `Every file was written, but another program holds the temporary folder ${a.path}. Delete it before you file.`,
  ),
  "output-spared": advice(
    "An output is left out because an input has its name",
    (a: { path: string }) =>
      `The filing reads ${a.path}, so it is left as it is, and the output of that name is not written. Choose another --out to get it.`,
  ),
  "output-is-input": error(
    "An output would replace one of the filing's inputs",
    (a: { path: string }) => `The filing reads ${a.path}, and this build would replace it. Choose another --out.`,
  ),
  "output-collision": error(
    "Two filings would be written to one folder",
    (a: { filings: readonly string[]; folder: string }) =>
      `${listed(a.filings)} would share the output folder ${a.folder}. Build them one at a time, each with its own --out.`,
  ),
  "output-stale": advice(
    "The output folder holds documents from an earlier build",
    (a: { paths: readonly string[] }) =>
      `This build did not write ${listed(a.paths)}, which may no longer agree with it. Remove what is out of date before you file.`,
  ),
  "init-exists": error(
    "init would replace a file",
    (a: { paths: readonly string[] }) =>
      `${listed(a.paths)} already ${a.paths.length > 1 ? "exist" : "exists"}, and init replaces nothing. Name a new folder.`,
  ),
  "results-invalid": error(
    "A JSON file is not a results file",
    (a: { problem: string }) => `This is not a results.json that ratefile wrote: ${a.problem}. Build the filing again.`,
  ),
  "diff-set": error(
    "--set is given for stored results",
    (_: object) => "Stored results cannot be computed again. Give a filing as the new version, or leave out --set.",
  ),
  "diff-figure": error(
    "A figure to attribute is not in both filings",
    (a: { address: string }) =>
      `"${a.address}" cannot be attributed: that needs two filings, not stored results, and a number at this address in both.`,
  ),
  "unknown-row": error(
    "An address names a row that its table lacks",
    ({ table, row, near, keys }: { table: string; row: string; near: string | undefined; keys: readonly string[] }) =>
      `${table} has no row "${row}".${/^\d+$/.test(row) ? "" : suggesting(near)} Its rows are ${listed(
        keys.length > 30 ? [...keys.slice(0, 10), "…", ...keys.slice(-2)] : keys,
      )}.`,
  ),
  "unknown-address": error(
    "An address names no figure, input or cell",
    (a: { address: string; near: readonly string[] }) =>
      `"${a.address}" names nothing in this filing.${
        a.near.length > 1
          ? ` The nearest are:\n    ${a.near.join("\n    ")}`
          : suggesting(a.near[0]) || ' "ratefile check --json" lists what there is.'
      }`,
  ),
};
