// The licence of each package that is joined into the command.
import { existsSync, readdirSync, readFileSync } from "node:fs";

const KEPT = new URL("licences/", import.meta.url);

/** The package's own text: its licence and notice files, or failing those a section of its README. */
function ownText(folder) {
  const read = (pattern) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && pattern.test(entry.name))
      .map(({ name }) => readFileSync(`${folder}/${name}`, "utf8").trim());
  const files = read(/^(licen[cs]e|copying|notice)/i);
  if (files.length > 0) return files.join("\n\n");
  const section = read(/^readme/i)[0]?.match(/^#+ *licen[cs]e\s*\n([^#]*)/im)?.[1];
  return section && /permission/i.test(section) ? section.trim() : undefined;
}

/** Copyright lines that a package's repository has and its published files lack. */
const HOLDERS = { saxes: "Contributors to saxes\nCopyright (c) Isaac Z. Schlueter and Contributors" };

/** For a package that names its licence but ships no text. */
function standardText({ name, license, author }) {
  const file = new URL(`${license}.txt`, KEPT);
  const holder = HOLDERS[name] ?? (author?.name ?? author)?.replace(/ *[<(].*/, "");
  return holder && existsSync(file) ? readFileSync(file, "utf8").replace("[holder]", holder).trim() : undefined;
}

/** `paths` are the bundle's inputs. A package whose licence cannot be stated stops the build. */
export function notices(paths) {
  const folders = paths.flatMap(
    (path) => path.match(/^(?:\(disabled\):)?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/)?.[1] ?? [],
  );
  const texts = [...new Set(folders)].sort().map((folder) => {
    const about = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const text = ownText(folder) ?? standardText(about);
    if (!text) throw new Error(`${about.name} has no licence text. Add ${about.license}.txt to scripts/licences/.`);
    return `${about.name} ${about.version} (${about.license ?? about.licenses?.[0]?.type})\n\n${text}`;
  });
  return `${[...new Set(texts)].join("\n\n----------\n\n")}\n`;
}
