/** A stored results.json, read and checked. */
import * as z from "zod";
import { FORMAT } from "./header.js";

const texts = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value);
const format = z.object({
  kind: z.enum(["number", "dollars", "percent", "plain", "date", "text"]),
  places: z.int().min(0).max(34),
  down: z.boolean().optional(),
});
const rows = z.array(texts(z.string().nullable()));

const schema = z.object({
  format: z.literal(FORMAT),
  title: z.string(),
  company: z.string(),
  illustrative: z.boolean(),
  figures: texts(z.string().nullable()),
  labels: texts(z.object({ label: z.string(), format, headline: z.boolean(), working: z.boolean().optional() })),
  tables: texts(
    z.object({
      title: z.string(),
      key: z.string(),
      columns: z.array(
        z.object({
          id: z.string(),
          label: z.string(),
          format: format.optional(),
          files: z.array(z.string()).optional(),
        }),
      ),
      rows,
      totals: rows,
      working: z.boolean().optional(),
    }),
  ),
  checks: z.array(
    z.object({ id: z.string(), title: z.string(), status: z.enum(["pass", "warn", "fail"]), message: z.string() }),
  ),
  diagnostics: z.array(z.object({ code: z.string(), severity: z.enum(["error", "warning"]), message: z.string() })),
  inputs: z.array(z.object({ path: z.string(), sha256: z.string() })),
  settings: texts(z.string()),
  overrides: z.array(z.object({ path: z.string(), value: z.string() })),
});

/** The values alone, which is all that a file cut down by hand may keep. */
const values = schema.pick({ format: true, company: true, settings: true }).extend({
  figures: schema.shape.figures.default({}),
  tables: texts(z.object({ rows: rows.default([]), totals: rows.default([]) })),
});

/** The results, or the format that they are in if it is another, or what is wrong with them. */
type Parsed<Results> = { results: Results } | { format: number } | { problem: string };

export const parseResults = (text: string) => parsed(text, values);

/** With every caption, check and input, as a comparison needs. */
export const parseWholeResults = (text: string) => parsed(text, schema);

function parsed<Results>(text: string, wanted: z.ZodType<Results>): Parsed<Results> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return { problem: "it is not valid JSON" };
  }
  const version = z.object({ format: z.number() }).safeParse(json).data?.format;
  if (version !== undefined && version !== FORMAT) return { format: version };
  const { data: results, error } = wanted.safeParse(json);
  if (results) return { results };
  return { problem: `${error?.issues[0]?.path.join(".") || "its content"} is missing or of the wrong kind` };
}
