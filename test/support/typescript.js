import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { folderWith, ROOT } from "./filing.js";

/** What the type checker says of a module, under the project's own options: "" if it compiles. */
export function typeErrors(source) {
  const config = {
    extends: join(ROOT, "tsconfig.json"),
    compilerOptions: {
      noEmit: true,
      declaration: false,
      emitDeclarationOnly: false,
      rootDir: null,
      outDir: null,
      typeRoots: [join(ROOT, "node_modules/@types")],
    },
    include: ["trial.mts"],
  };
  const folder = folderWith({ "trial.mts": source, "tsconfig.json": JSON.stringify(config) });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  return stdout + stderr;
}
