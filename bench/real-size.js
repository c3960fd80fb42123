/** A new form of real size: one state beside LibreOffice saving its workbook, and twenty states beside one. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { atMost, inTurns, libreOffice, measure, ratefile } from "./measure.js";
import { writeNewForm } from "./new-form.js";

const ONE_STATE = ratefile("build", "one.yaml", "--out", "one");

export function state(folder) {
  writeNewForm(folder);
  const saving = libreOffice(folder, "--convert-to", "xlsx", "--outdir", "saved", "one/workbook.xlsx");
  for (const command of [ONE_STATE, saving]) measure(command, folder);
  const [build, save] = inTurns([ONE_STATE, saving], folder, 5);
  return {
    runs: Object.entries({ "build, one state": build, "LibreOffice saving the workbook": save }),
    targets: [
      atMost("One state over LibreOffice", build.wall / save.wall, 1),
      atMost("Workbook, MB", statSync(join(folder, "one/workbook.xlsx")).size / 1e6, 8),
    ],
  };
}

export function states(folder) {
  writeNewForm(folder);
  const [one, all] = inTurns([ONE_STATE, ratefile("build", "filing.yaml", "--out", "all")], folder, 5);
  return {
    runs: Object.entries({ "build, one state": one, "build, twenty states": all }),
    targets: [
      atMost("Twenty states over one", all.wall / one.wall, 4),
      atMost("Peak memory for twenty states, MB", all.megabytes, 1024),
    ],
  };
}
