/** A table of rates from XTbML, a delimited file or a workbook: by age, by policy year, or select and ultimate. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { LIMITS } from "../limits.js";
import { readRows } from "../rows/rows.js";
import { Faults } from "../tables/faults.js";
import { decodeText } from "../text.js";
import type { RateSource, RateTable, ReadContext } from "../types.js";
import { RateBook } from "./rate-book.js";
import { readXtbml } from "./xtbml.js";

const KEY = { kind: "integer", optional: true, blank: true } as const;
const FIELDS = {
  age: { ...KEY, headings: ["attained age"] },
  issue_age: KEY,
  duration: { ...KEY, headings: ["policy year"] },
  year: KEY,
  // An amount, so that the source's unit applies.
  rate: { kind: "amount", headings: ["qx", "q(x)"] },
} as const;

async function fromXtbml(
  source: RateSource,
  file: string,
  { files, diagnostics }: ReadContext,
): Promise<RateTable | undefined> {
  const key = (["sheet", "range", "columns", "where", "decimal"] as const).find((option) => source[option]);
  if (key) return void diagnostics.report("rate-option", { key, file, kind: "XTbML" }, source.file.place);
  const bytes = files.read(source.file);
  if (!bytes) return undefined;
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(
    Buffer.from(bytes.subarray(0, 100)).toString("latin1"),
  )?.[1];
  const xml = decodeText(bytes, file, diagnostics, source.encoding ?? declared);
  return xml === undefined ? undefined : readXtbml(xml, file, source, diagnostics);
}

export async function readRateTable(source: RateSource, context: ReadContext): Promise<RateTable | undefined> {
  const { files, diagnostics } = context;
  const file = files.nameOf(source.file.text);
  if (/\.(xml|xtbml)$/i.test(file)) return fromXtbml(source, file, context);
  if (source.table)
    return void diagnostics.report("rate-option", { key: "table", file, kind: "not XTbML" }, source.table.place);
  const read = await readRows(
    { ...source, kind: "file", place: source.file.place, files: [source.file] },
    FIELDS,
    context,
  );
  if (!read) return undefined;

  const { present } = read;
  const timed = present.has("duration") || present.has("year");
  // Age and duration together, with no issue age, could be select rates by issue age or by attained age.
  if (present.has("issue_age") ? !timed : timed === present.has("age"))
    return void diagnostics.report(
      "rate-keys",
      { file, found: [...present].filter((name) => name !== "rate") },
      source.file.place,
    );

  const faults = new Faults(diagnostics);
  const rows = read.rows.map(({ values, place }) => ({
    ...values,
    place,
    duration: present.has("duration") ? values.duration : values.year,
  }));
  const book = new RateBook(faults);
  const first = book.firstDuration(rows.find(({ duration }) => duration === 0)?.place);
  for (const { age, issue_age: issueAge, duration, rate: value, place } of rows) {
    const wild = [age, issueAge, duration].find(
      (key) => key !== undefined && (key < 0 || key > LIMITS.projectionYears),
    );
    if (wild !== undefined)
      faults.add(Problem.of("rate-key-range", { key: wild, limit: LIMITS.projectionYears }), place);
    else if (issueAge !== undefined && duration !== undefined)
      book.addSelect(issueAge, duration, first, { value, place });
    else if (issueAge === undefined && duration === undefined && age !== undefined)
      book.addByAge(age, { value, place });
    else if (duration !== undefined && !present.has("issue_age")) book.addByDuration(duration, first, { value, place });
    else faults.add(Problem.of("rate-unkeyed", { select: present.has("issue_age") }), place);
  }
  const column = source.columns?.get("rate");
  return book.table(column ? `Column “${column.text}” of ${read.description}` : read.description);
}
