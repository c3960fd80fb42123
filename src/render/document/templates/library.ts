/** The template files: the built-in ones, and a user's folder that takes their place file by file. */
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import Handlebars from "handlebars";
import { LIMITS } from "../../../data/limits.js";
import { decodeText } from "../../../data/text.js";
import { Diagnostics } from "../../../diagnostics/diagnostics.js";
import { nearest } from "../../../diagnostics/nearest.js";
import type { Place } from "../../../diagnostics/place.js";
import { PACKAGE_ROOT } from "../../../package-root.js";
import { withoutSlotMarks } from "./slots.js";

export interface Template {
  readonly program: hbs.AST.Program;
  placeOf(position: hbs.AST.Position): Place;
}

export interface LogoFile {
  readonly file: string;
  readonly bytes: Buffer;
}

const BUILT_IN = join(PACKAGE_ROOT, "templates");
const LOGOS = ["logo.svg", "logo.png", "logo.jpg", "logo.jpeg"];
const DEEPEST_FOLDER = 5;
const MOST_STRAYS_REPORTED = 20;

function filesUnder(root: string, folder = "", depth = 0): string[] {
  return readdirSync(join(root, folder))
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      if (!statSync(join(root, folder, name), { throwIfNoEntry: false })?.isDirectory()) return [folder + name];
      return depth < DEEPEST_FOLDER ? filesUnder(root, `${folder}${name}/`, depth + 1) : [];
    });
}

/** Handlebars gives the place of a fault in its message, or in two properties. */
function syntaxFault(error: Error & { lineNumber?: number; column?: number }) {
  const line = error.lineNumber ?? Number(/on line (\d+)/.exec(error.message)?.[1] ?? 1);
  const mismatch = /^(\S+) doesn't match (\S+)/.exec(error.message);
  if (mismatch) return { line, detail: `{{#${mismatch[1]}}} is ended by {{/${mismatch[2]}}}` };
  return { line, detail: /got 'EOF'/.test(error.message) ? "The template ends too soon" : "This is not Handlebars" };
}

/** `start` is where the text begins. Without a line, as in a Word file, a fault is placed in the file alone. */
export function parse(start: Place, text: string, diagnostics: Diagnostics): Template | undefined {
  const lines = withoutSlotMarks(text).split(/\r\n?|\n/);
  const placeOf = ({ line, column }: { line: number; column?: number }): Place => ({
    file: start.file,
    ...(start.written && { written: true }),
    ...(start.line !== undefined && { line: start.line + line - 1 }),
    ...(start.line !== undefined && column !== undefined && { column: column + 1 }),
    excerpt: lines[line - 1] ?? "",
  });
  try {
    return { program: Handlebars.parse(lines.join("\n")), placeOf };
  } catch (error) {
    const { line, detail } = syntaxFault(error as Error);
    return void diagnostics.report("template-syntax", { detail }, placeOf({ line }));
  }
}

/** A copy of the first release's closing gives one reason for drafting no certificate, and there are two. */
const withBothReasons = (text: string): string =>
  text.replace(
    /(\{\{else if \(not certifiable\)\}\}\s*)\*\*No standard is tested in this filing, so no statement of compliance is drafted here\.\*\*/,
    "$1{{> memorandum/no-certificate}}",
  );

let builtInFiles: Set<string> | undefined;
const builtInTemplates = new Map<string, Template>();

export class TemplateLibrary {
  private readonly builtIn: ReadonlySet<string>;
  private readonly ownFiles: readonly string[] = [];
  private readonly own = new Map<string, Template | undefined>();
  private readonly used = new Set<string>();
  private readonly ownTexts: string[] = [];

  /** The user's templates are all parsed at once, so that a fault shows whichever filing is built. */
  constructor(
    private readonly folder: string | undefined,
    private readonly diagnostics: Diagnostics,
  ) {
    builtInFiles ??= new Set(filesUnder(BUILT_IN));
    this.builtIn = builtInFiles;
    if (folder === undefined) return;
    try {
      this.ownFiles = filesUnder(folder);
    } catch {
      diagnostics.report("template-folder", { folder });
    }
    for (const file of this.ownFiles) if (this.builtIn.has(file)) this.ownTemplate(file);
  }

  get(name: string, wantedAt?: Place): Template | undefined {
    const file = `${name}.md`;
    if (this.ownFiles.includes(file)) return this.ownTemplate(file);
    if (!this.builtIn.has(file)) {
      const names = [...this.builtIn, ...this.ownFiles].map((each) => each.replace(/\.md$/, ""));
      return void this.diagnostics.report("template-missing", { name, near: nearest(name, names) }, wantedAt);
    }
    const path = join(BUILT_IN, file);
    const template =
      builtInTemplates.get(file) ?? parse({ file: path, line: 1 }, readFileSync(path, "utf8"), this.diagnostics);
    if (template) builtInTemplates.set(file, template);
    return template;
  }

  logo(): LogoFile | undefined {
    const file = LOGOS.find((name) => this.ownFiles.includes(name));
    const bytes = file && this.read(file);
    return bytes ? { file: this.pathOf(file), bytes } : undefined;
  }

  /** A partial counts as included if a template names it, even in a branch that this filing does not take. */
  reportUnused(): void {
    const included = (file: string) =>
      file.endsWith(".md") &&
      this.ownTexts.some((text) => text.match(/\{\{~?>[^}]*/g)?.some((tag) => tag.includes(file.slice(0, -3))));
    const strays = this.ownFiles.filter((file) => !this.used.has(file) && !included(file));
    for (const file of strays.slice(0, MOST_STRAYS_REPORTED)) {
      const near = nearest(
        file,
        [...this.builtIn, ...LOGOS].filter((each) => !this.ownFiles.includes(each)),
      );
      this.diagnostics.report("template-unused", { near }, { file: this.pathOf(file) });
    }
  }

  private pathOf(file: string): string {
    return join(this.folder ?? "", file);
  }

  private read(file: string): Buffer | undefined {
    const path = this.pathOf(file);
    const refuse = (reason: string) => void this.diagnostics.report("template-unreadable", { reason }, { file: path });
    this.used.add(file);
    try {
      const inside = realpathSync(path).startsWith(join(realpathSync(this.folder ?? ""), sep));
      if (!inside) return refuse("it is a link to a file outside the templates folder");
      const stats = statSync(path);
      if (!stats.isFile()) return refuse("it is not an ordinary file");
      return stats.size > LIMITS.yamlBytes ? refuse(`it is over ${LIMITS.yamlBytes >> 20} MB`) : readFileSync(path);
    } catch (error) {
      return refuse(`the system says ${(error as NodeJS.ErrnoException).code}`);
    }
  }

  private ownTemplate(file: string): Template | undefined {
    if (this.own.has(file)) return this.own.get(file);
    const [path, bytes, decoding] = [this.pathOf(file), this.read(file), new Diagnostics()];
    const text = bytes && decodeText(bytes, path, decoding);
    if (bytes && text === undefined) {
      this.diagnostics.report("template-unreadable", { reason: "it is not plain text" }, { file: path });
    }
    this.ownTexts.push(text ?? "");
    this.own.set(
      file,
      text === undefined ? undefined : parse({ file: path, line: 1 }, withBothReasons(text), this.diagnostics),
    );
    return this.own.get(file);
  }
}
