/** What the header gives the documents: the running header, the cover's lines, and the facts for templates. */
import { stateName } from "../data/values/state.js";
import { listed } from "../diagnostics/wording/entry.js";
import { type Fact, type Facts, Markdown } from "../sheet/exhibit.js";
import { formNumbers } from "./form.js";
import { type Header, header as headerSchema } from "./header.js";
import { inWords } from "./keywords.js";
import { NARRATIVE_KEYS } from "./narrative.js";
import { pathInWords } from "./path-words.js";
import { captionOf, type Given } from "./schema.js";
import { isWritten } from "./written/passages.js";

const MOST_NAMED = 3;

/** Every key of the schema, as text or `null`, so that a template can test for what was left out. */
function texts(schema: { unwrap(): { shape: object } }, given: Record<string, unknown> = {}): Facts {
  const textOf = (key: string) => (given[key] as Given<unknown> | undefined)?.text ?? null;
  return Object.fromEntries(Object.keys(schema.unwrap().shape).map((key) => [key, textOf(key)]));
}

function itemOf(item: Given<unknown> | undefined): Fact {
  if (!item) return null;
  return isWritten(item.place) ? new Markdown(item.text, item.place) : item.text;
}

export function particularsOf(header: Header, states: readonly string[]) {
  const { company, form, actuary, narrative = {} } = header;
  const numbers = formNumbers(form);
  const plural = numbers.length > 1 ? "s" : "";
  const names = states.map(stateName);
  const [coverage, renewability] = [form?.coverage, form?.renewability].map((word) => word && inWords(word.value));
  const lines: [string, string | undefined][] = [
    ["Company", company.name.value],
    ["NAIC code", company.naic?.value],
    [`Policy form${plural}`, listed(numbers)],
    ["Coverage", coverage && captionOf(coverage)],
    ["Renewability", renewability && captionOf(renewability)],
    [states.length > 1 ? "States" : "State", listed(names)],
    ["Actuary", actuary?.name && [actuary.name.value, actuary.credentials?.value].filter(Boolean).join(", ")],
  ];
  const where = states.length > MOST_NAMED ? `${states.length} states` : names.join(", ");
  const forms =
    numbers.length > MOST_NAMED
      ? `${numbers.length} forms`
      : numbers.length > 0 && `Form${plural} ${numbers.join(", ")}`;
  return {
    title: header.title.value,
    author: company.name.value,
    subject: [forms, where].filter(Boolean).join(" · "),
    date: header.date?.value,
    illustrative: header.illustrative?.value ?? false,
    pathInWords,
    particulars: lines.filter((line): line is [string, string] => Boolean(line[1])),
    facts: {
      title: header.title.value,
      date: header.date?.value ?? null,
      company: { name: company.name.value, naic: company.naic?.value ?? null },
      states: names,
      form: {
        ...texts(headerSchema.shape.form, form),
        number: listed(numbers) || null,
        numbers,
        coverage: coverage ?? null,
        renewability: renewability ?? null,
        several: numbers.length > 1,
        market: form?.market?.value ?? null,
        type: form?.type?.value ?? null,
        issue_ages: form?.issue_ages ? `${form.issue_ages.from.value} to ${form.issue_ages.to.value}` : null,
        approved: form?.approved?.value ?? null,
        first_issued: form?.first_issued?.value ?? null,
        last_issued: form?.last_issued?.value ?? null,
      },
      actuary: texts(headerSchema.shape.actuary, actuary),
      narrative: {
        ...Object.fromEntries(NARRATIVE_KEYS.map((key) => [key, itemOf(narrative[key])])),
        information_date: narrative.information_date?.value ?? null,
      },
    },
  };
}
