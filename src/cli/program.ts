/** The commands, their flags and their help. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError, Option } from "commander";
import { KINDS } from "../filing/example.js";
import { jsonSchema } from "../json-schema.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { OUTPUT_KINDS, type OutputKind } from "../render/files.js";
import { build } from "./build.js";
import { check } from "./check.js";
import { diff } from "./diff.js";
import { explain } from "./explain.js";
import { init } from "./init.js";
import { expandedFilings, unquoted } from "./paths.js";
import { standards } from "./standards.js";
import { sayJson } from "./terminal.js";
import { watch } from "./watch.js";

function setting(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, path, value] = text.match(/^([^=]+)=(.*)$/s) ?? [];
  if (path === undefined || value === undefined) {
    throw new InvalidArgumentError("Write path=value, such as assumptions.pricing.interest=5%.");
  }
  return { ...earlier, [path.trim()]: value.trim() };
}

/** PowerShell passes `pdf,json` on as `pdf json`. */
function kinds(text: string): OutputKind[] {
  return text
    .trim()
    .split(/[\s,;]+/)
    .map((name) => {
      const kind = OUTPUT_KINDS.find((known) => known === name.toLowerCase());
      if (!kind) throw new InvalidArgumentError(`Choose from ${OUTPUT_KINDS.join(", ")}, with commas between.`);
      return kind;
    });
}

function levels(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number, such as 2.");
  return Number(text);
}

function oneState(text: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("Name one state, or leave --state out to build them all.");
  return text;
}

const set = () => new Option("--set <path=value>", "override an input; the documents disclose it").argParser(setting);
const state = () => new Option("--state <state>", "work on the package of one state");
const strict = () => new Option("--strict", "exit 1 on a warning too");
const examples = (...lines: string[]) => `\nExamples:\n${lines.map((line) => `  ratefile ${line}`).join("\n")}`;
const EXIT_STATUS = "Exit status: 0 done; 1 computed, but a check failed; 2 bad input or usage, and nothing written.";
const FILING = "a YAML file, or a folder that holds filing.yaml";

/** `finish` is given each command's exit status. */
export function program(finish: (status: number) => void): Command {
  const ratefile = new Command("ratefile")
    .description("Turns one YAML filing into PDF exhibits, a memorandum, a handout and a live Excel workbook.")
    .version(JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version)
    .addHelpText("after", `${examples("init new-form my-filing", "build my-filing --out out")}\n\n${EXIT_STATUS}`)
    .exitOverride()
    .showHelpAfterError("Add --help for usage and examples.");

  ratefile
    .command("build")
    .description("write the documents")
    .argument("<filing...>", FILING)
    .option("-o, --out <dir>", "where to write; several filings get a folder each", unquoted, "out")
    .option("--only <kinds>", `some of ${OUTPUT_KINDS.join(",")}`, kinds)
    .option("--templates <dir>", "a folder of templates that replace the built-in ones, file by file", unquoted)
    .option("--watch", "build again whenever an input or a template changes")
    .addOption(state().argParser(oneState))
    .addOption(set())
    .addOption(strict())
    .addHelpText(
      "after",
      examples(
        "build my-filing",
        "build filings/* --out out --only pdf",
        "build my-filing --state IA",
        "build my-filing --set revision.increase=12%",
      ),
    )
    .action(async (filings, options) =>
      finish(await (options.watch ? watch : build)(expandedFilings(filings), options)),
    );

  ratefile
    .command("check")
    .description("print the headline figures and checks; write nothing")
    .argument("<filing>", FILING, unquoted)
    .option("--json", "print what results.json would hold")
    .addOption(state())
    .addOption(set())
    .addOption(strict())
    .addHelpText("after", examples("check my-filing", "check my-filing --json --strict"))
    .action(async (filing, options) => finish(await check(filing, options)));

  ratefile
    .command("explain")
    .description("show how one number came about")
    .argument("<filing>", FILING, unquoted)
    .argument("<address>", "a figure's name, table[row].column, an input's path, or check:id")
    .option("--depth <levels>", "how many levels of the tree to show", levels)
    .option("--json", "print the tree as JSON")
    .addOption(state())
    .addOption(set())
    .addHelpText(
      "after",
      examples(
        "explain my-filing pricing.anticipated_loss_ratio",
        'explain my-filing "pricing.projection[5].claims" --depth 2',
      ),
    )
    .action(async (filing, address, options) => finish(await explain(filing, address, options)));

  ratefile
    .command("diff")
    .description("show which inputs changed, which figures moved and which checks flipped")
    .argument("<old>", "a filing, or a results.json", unquoted)
    .argument("<new>", "a filing, or a results.json", unquoted)
    .option("--figure <address>", "the number whose move to attribute; by default each headline figure")
    .option("-o, --out <path>", "also write a PDF exhibit: a .pdf file, or a folder for diff.pdf", unquoted)
    .option("--templates <dir>", "a folder of templates, as for build", unquoted)
    .option("--json", "print the differences as JSON")
    .addOption(state())
    .option("--set <path=value>", "override an input of the new filing", setting)
    .addHelpText(
      "after",
      examples(
        "diff filed amended --out changes.pdf",
        "diff filed/results.json amended",
        "diff my-filing my-filing --set assumptions.pricing.interest=5%",
      ),
    )
    .action(async (older, newer, options) => finish(await diff(older, newer, options)));

  ratefile
    .command("init")
    .description("start a filing from a commented example")
    .addArgument(new Argument("<kind>", "what to start").choices(KINDS))
    .argument("[dir]", "the folder to make it in", unquoted, ".")
    .addHelpText("after", examples("init rate-revision h200-2027"))
    .action(async (kind, folder) => finish(await init(kind, folder)));

  ratefile
    .command("standards")
    .description("print the built-in state standards, with their citations")
    .argument("[state]", "a code or name; without it, a list of all")
    .option("--json", "print them as JSON")
    .addHelpText("after", examples("standards", "standards MD"))
    .action((code, options) => finish(standards(code, options)));

  ratefile
    .command("schema")
    .description("print the filing's JSON Schema, for editors")
    .addHelpText("after", examples("schema > ratefile.schema.json"))
    .action(() => sayJson(jsonSchema()));

  return ratefile;
}
