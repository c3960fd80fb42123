/** A small filing, where start-up is most of the cost: `build` beside LibreOffice, and `check` beside a bare Node. */
import { fileURLToPath } from "node:url";
import { atMost, inTurns, libreOffice, measure, ratefile } from "./measure.js";

const FILING = fileURLToPath(new URL("../filings/pharr-hospital", import.meta.url));

export function pharr(folder) {
  const building = ratefile("build", FILING, "--only", "pdf,xlsx,json", "--out", "out");
  const printing = libreOffice(folder, "--convert-to", "pdf", "out/workbook.xlsx");
  for (const command of [building, printing]) measure(command, folder);
  const [build, print] = inTurns([building, printing], folder, 15);
  const [check, node] = inTurns([ratefile("check", FILING), [process.execPath, "-e", ""]], folder, 21);
  return {
    runs: Object.entries({ build, "LibreOffice printing the workbook": print, check, "bare Node": node }),
    targets: [
      atMost("build over LibreOffice", build.wall / print.wall, 0.6),
      atMost("check over bare Node", check.wall / node.wall, 5),
    ],
  };
}
