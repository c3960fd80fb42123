/** The page of keys, written from the JSON Schema that `ratefile schema` prints. */

/** The page that explains each section. The keys before the first section are the header. */
const PAGES = {
  form: "standards",
  actuary: "memorandum",
  narrative: "memorandum",
  assumptions: "filing",
  pricing: "pricing",
  experience: "experience",
  gains: "gains",
  revision: "revision",
  rate_summary: "revision",
  credibility: "credibility",
  standards_chart: "standards",
  standards: "standards",
  long_term_care: "long-term-care-tests",
  sensitivity: "credibility",
  memorandum: "memorandum",
  refund: "refund",
  statement: "statement-exhibits",
  development: "development",
  trend: "trend",
  paid_severity: "development",
  on_level: "trend",
  calendar_year: "calendar-year",
  profit: "profit",
  reserve_volatility: "profit",
  indication: "indication-methods",
  objections: "objections",
  by_state: "by-state",
};

/** Forms that many keys take. Each is known by keys that only it has, and is listed once. */
const SHARED = [
  { title: "Rows from a file", link: "rows", keys: ["file", "add_over"] },
  { title: "Rates from a file", link: "a rate file", keys: ["file", "table", "override"] },
  { title: "Rates by age", link: "by age", keys: ["by_age", "scale"] },
  { title: "By class", link: "by class", keys: ["by", "values"] },
];

const INTRODUCTION = `# Keys

Every key of a filing, by section. This page is made from the schema that checks your filing, which \`ratefile schema\` prints.
Each section links to the page that has its method and an example.

- A dot is a level of indentation: \`company.name\` is \`company: { name: … }\`.
- \`NAME\` is a name, state or year of your own, and \`[]\` is each item of a list.
- A key in **bold** is required wherever the key that holds it is given.
- A key that takes [rows](#rows-from-a-file) is followed by its columns. Type the rows as a list, or name a file.
- A key with nothing under "Takes" has one value, or the keys that follow it.
- Any value may be written with [its source](filed.md#say-where-a-value-came-from).`;

const code = (text) => `\`${text}\``;
const anchor = (title) => title.toLowerCase().replaceAll(" ", "-");
const sharedAs = ({ properties = {} }) => SHARED.find(({ keys }) => keys.every((key) => key in properties));
const holdsRows = (forms) => forms.some((form) => sharedAs(form) === SHARED[0]);

/** Where the same keys, with the same meanings, were listed before. A state's narrative is the narrative's, less `by_state`. */
function firstListed(keys, path, listed) {
  if (keys.length < 3) return undefined;
  const shape = JSON.stringify(keys.flatMap(([key, node]) => (key === "by_state" ? [] : [key, node.description])));
  if (listed.has(shape)) return listed.get(shape);
  listed.set(shape, path);
}

/** A key that takes one map or a list of them needs no second row. */
function sameAs(first, path, what) {
  if (first === path.replace(/\[]$/, "")) return [];
  return [
    { key: `${code(path)}, its ${what}`, meaning: `The same as those of ${first ? code(first) : "the section"}.` },
  ];
}

export function keyReference({ properties, required, definitions }, titleOf) {
  const found = new Map();

  /** Every form that a value may take, with references followed. `{ value, source }` fits any key, and is left out. */
  function formsOf(node, seen = []) {
    const name = (node.$ref ?? node.allOf?.[0]?.$ref)?.split("/").pop();
    if (name === "sourced" || seen.includes(name)) return [];
    if (name) return formsOf(definitions[name], [...seen, name]);
    return node.anyOf?.flatMap((form) => formsOf(form, seen)) ?? [node];
  }

  /** What a form is, where its description would not say: its keywords, or a link to a shared form. */
  function takes(form, forms) {
    const shared = sharedAs(form);
    if (shared && !found.has(shared)) found.set(shared, form);
    if (shared) return `[${shared.link}](#${anchor(shared.title)})`;
    if (form.enum) return form.enum.map(code);
    if (form.type === "boolean") return ["`true`", "`false`"];
    if (form.items)
      return holdsRows(forms) ? [] : ["a list", ...formsOf(form.items).flatMap((item) => item.enum?.map(code) ?? [])];
    if (form.type !== "object") return forms.length > 1 ? "a value" : [];
    if (!form.properties) return "a map";
    return forms.length > 1
      ? code(
          `{ ${Object.keys(form.properties).slice(0, 5).join(", ")}${Object.keys(form.properties).length > 5 ? ", …" : ""} }`,
        )
      : [];
  }
  const takenBy = (forms) => [...new Set(forms.flatMap((form) => takes(form, forms)))];

  /** The keys that stand under a value, however deep. `listed` has those that the section has shown already. */
  function keysUnder(forms, path, listed) {
    const own = forms.filter((form) => !sharedAs(form));
    const alone = own.filter((form) => form.properties).length === 1;
    const at = (key) => (path ? `${path}.${key}` : key);
    return own.flatMap((form) => {
      if (form.items && holdsRows(forms)) return columnsOf(formsOf(form.items)[0], path, listed);
      if (form.items) return keysUnder(formsOf(form.items), `${path}[]`, listed);
      const keys = Object.entries(form.properties ?? {});
      const first = firstListed(keys, path, listed);
      if (first !== undefined) return sameAs(first, path, "keys");
      const named = form.additionalProperties ? formsOf(form.additionalProperties) : [];
      return [
        ...keys.flatMap(([key, node]) => rowsOf(node, at(key), listed, alone && form.required?.includes(key))),
        ...keysUnder(named, at("NAME"), listed),
      ];
    });
  }

  function columnsOf(row, path, listed) {
    const columns = Object.entries(row.properties);
    const first = firstListed(columns, path, listed);
    if (first !== undefined) return sameAs(first, path, "columns");
    return columns.map(([name, node]) => ({ key: `${code(path)}, column ${code(name)}`, meaning: node.description }));
  }

  function rowsOf(node, path, listed, needed) {
    const forms = formsOf(node);
    const row = { key: needed ? `**${code(path)}**` : code(path), meaning: node.description, takes: takenBy(forms) };
    return [row, ...keysUnder(forms, path, listed)];
  }

  function table(rows) {
    const lines = rows.map(({ key, meaning, takes = [] }) => {
      if (!meaning) throw new Error(`The schema does not describe ${key}.`);
      return `| ${key} | ${meaning.replaceAll("|", "\\|")} | ${takes.join(", ")} |`;
    });
    return lines.length ? ["| Key | Meaning | Takes |", "|---|---|---|", ...new Set(lines)].join("\n") : [];
  }

  function section([key, node]) {
    const forms = key === "by_state" ? [] : formsOf(node);
    const about = `${node.description}${forms.some(({ type }) => type === "boolean") ? " It may be `true` or `false`." : ""}`;
    const link = `See [${titleOf(PAGES[key])}](${PAGES[key]}.md).`;
    return [`## ${code(key)}`, `${about} ${link}`, table(keysUnder(forms, "", new Map()))];
  }

  const entries = Object.entries(properties);
  const firstSection = entries.findIndex(([key]) => key in PAGES);
  const sections = entries.slice(firstSection);
  const unplaced = sections.filter(([key]) => !(key in PAGES)).map(([key]) => key);
  if (unplaced.length) throw new Error(`No page explains ${unplaced.join(", ")}.`);
  const header = entries
    .slice(0, firstSection)
    .flatMap(([key, node]) => rowsOf(node, key, new Map(), required.includes(key)));
  const body = sections.flatMap(section);
  const shared = SHARED.flatMap((each) => {
    const { properties: keys, required: needed } = found.get(each);
    const rows = Object.entries(keys).map(([key, node]) => rowsOf(node, key, new Map(), needed?.includes(key))[0]);
    return [`## ${each.title}`, table(rows)];
  });
  const contents = sections.map(([key]) => `[${code(key)}](#${key})`).join(" · ");
  return `${[INTRODUCTION, contents, "## Header", table(header), ...body, ...shared].flat().join("\n\n")}\n`;
}
