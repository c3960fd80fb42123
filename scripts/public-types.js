// Joins the declarations that the library's entry point exports, and those that they name, into one file.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const STATEMENT =
  /^(?:\/\*\*(?:(?!\*\/).)*\*\/\n)?(?:import|export|declare|type|interface)\b.*?[;}]\n(?=[^\s})|>]|$(?!.))/gms;
const DECLARED = /^(export )?(?:declare )?(?:abstract )?(?:type|interface|class|const|function) (\w+)/m;
const LISTED = /^(import|export) (?:type )?\{([^}]*)\}(?: from "([^"]+)")?;/m;

function moduleAt(file) {
  const [declarations, origins, exported] = [new Map(), new Map(), new Map()];
  for (const [text] of readFileSync(file, "utf8").matchAll(STATEMENT)) {
    const [, exports, name] = DECLARED.exec(text) ?? [];
    const [, verb, names = "", from] = name ? [] : (LISTED.exec(text) ?? []);
    // An overloaded function is declared more than once.
    if (name) declarations.set(name, (declarations.get(name) ?? "") + text.replace(/^export /m, ""));
    if (exports) exported.set(name, /^export (type|interface) /m.test(text));
    for (const [, type, each] of names.matchAll(/(type )?(\w+)/g)) {
      if (from) origins.set(each, from);
      if (verb === "export") exported.set(each, Boolean(type) || /^export type /m.test(text));
    }
  }
  return { file, declarations, origins, exported };
}

export function publicTypes(entry) {
  const kept = new Map();

  function keep(name, { file, declarations, origins }) {
    const [text, origin] = [declarations.get(name), origins.get(name)];
    if (origin && !origin.startsWith(".")) throw new Error(`A public type needs ${name} of ${origin}, in ${file}`);
    if (origin) return keep(name, moduleAt(join(dirname(file), origin.replace(/\.js$/, ".d.ts"))));
    if (!text || kept.get(name) === text) return;
    if (kept.has(name) || text.includes("import(")) throw new Error(`${name} of ${file} cannot be made public`);
    kept.set(name, text);
    const code = text.replace(/\/\*\*.*?\*\/|"[^"]*"|\b\w+\??[:(]|\b(number|string|boolean)\b/gs, "");
    for (const named of new Set(code.match(/\w+/g))) keep(named, { file, declarations, origins });
  }

  const index = moduleAt(entry);
  for (const name of index.exported.keys()) keep(name, index);
  const names = [...index.exported].map(([name, isType]) => (isType ? `type ${name}` : name));
  return `${[...kept.values()].join("")}export { ${names.join(", ")} };\n`;
}
