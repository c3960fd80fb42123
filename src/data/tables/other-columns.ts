/** The columns that no field reads. Rows are combined over them, so what they mean decides how. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { FileRows, Typed } from "../types.js";
import { isNumeric } from "../values/number.js";
import { type Column, columnOf } from "./columns.js";
import { type Header, headingKey, sampleRows } from "./header.js";

/**
 * - `period`: a part of the key's time, such as a month.
 * - `valuation`, `lag`: when the row was valued, by date or by age.
 * - `year`: a calendar year, which is a valuation where the key is an accident year.
 * - `member`: a policy or a person.
 * - `figure`: amounts that the filing does not use.
 */
export type Role = "period" | "valuation" | "lag" | "year" | "state" | "member" | "figure" | "class";

export interface OtherColumn {
  readonly heading: string;
  readonly at: number;
  readonly role: Role;
  /** The keys of the filing that name it. */
  readonly declared: readonly Typed[];
  /** Its value is kept for every row, and not only for the rows that are kept apart. */
  readonly followed: boolean;
}

const WHEN = "(date|dt|year|yr|month|mo|quarter|qtr|period)";
/** Not `issue_month` or `birth_date`, which split the policies and not the time. */
const ROLES: readonly (readonly [Role, RegExp])[] = [
  ["lag", /^(dev(elopment)?|claim|report(ing)?)?(lag|maturity)(in)?\(?(months?|years?)?\)?$/],
  ["lag", /^dev(elopment)?(age)?$|^(valuation|evaluation)age$|^age(in)?\(?months\)?$|^monthsof(development|maturity)$/],
  ["valuation", new RegExp(`^(valuation|val|valued|evaluation|eval|evaluated)?(asof|asat)${WHEN}?$|^valuedat$`)],
  ["valuation", new RegExp(`^(valuation|val|evaluation|eval|snapshot|extract)${WHEN}?$`)],
  ["valuation", new RegExp(`^(development|dev|statement)${WHEN}s?$`)],
  [
    "period",
    /^(cal|calendar|acct|acctg|accounting|report|reporting|fiscal|experience|incurred|coverage|exposure|policy)?(year|yr)?(month|mth|mo|quarter|qtr|period|halfyear|half)(end|ending|ended)?(date|name|number|no|id|key)?$|^yyyy?(mm|qq?)$|^date$/,
  ],
  ["year", /^(cal|calendar|accounting|reporting|fiscal)?(year|yr)(end|ending)?$|^[cf]y$/],
  [
    "state",
    /^(issue|resident|residence|situs|risk|policy|rating)?(state|st|jurisdiction)(code|cd|name|abbr|ofissue)?$/,
  ],
  ["member", /^(policy|pol|member|certificate|cert|contract|insured|subscriber|account)(id|no|num|number|nbr|#)?$/],
];
const FIGURE =
  /prem|loss|paid|incur|reported|reserve|amount|amt|ratio|expos|count$|ibnr|bulk|expense|factor|^(lr|n|claims)$|[$%]/;

const SAMPLE_ROWS = 1000;
/** A long file's classes are followed while their values, multiplied together, are no more than this. */
const COMBINATIONS = 200;

function roleOf(heading: string, texts: readonly string[]): Role {
  const key = headingKey(heading);
  const numbers = texts.filter((text) => /\d/.test(text) && isNumeric(text));
  const ages = numbers.map(Number);
  const areAges = ages.includes(12) && ages.every((age) => age % 3 === 0);
  if (areAges && (key === "age" || (/^(months?|mos?|mths?)$/.test(key) && ages.includes(24)))) return "lag";
  const named = ROLES.find(([, words]) => words.test(key))?.[0];
  if (named) return named;
  if (numbers.length * 2 <= texts.length || /year|yr|date|month|code|(?<!pa)id$|no$|number/.test(key)) return "class";
  return FIGURE.test(key) || numbers.some((text) => /[$%]|[.,]\d*[1-9]/.test(text)) ? "figure" : "class";
}

/** The headings that `add_over`, `latest` and `once_per` name. */
export function declaredColumns({ addOver = [], latest, oncePer }: FileRows): Typed[] {
  return [...addOver, ...(latest ? [latest] : []), ...[...(oncePer?.values() ?? [])].flat()];
}

/** `classes` are the names of columns that the filing gives a meaning to elsewhere. */
export function otherColumns(
  header: Header,
  read: readonly Column[],
  source: FileRows,
  classes: readonly string[],
  diagnostics: Diagnostics,
): OtherColumn[] {
  const declared = declaredColumns(source).map((typed) => {
    const own = read.find(({ name }) => name === typed.text);
    const columns = new Map([[typed.text, typed]]);
    return { typed, at: own?.at ?? columnOf(typed.text, undefined, header, { columns }, diagnostics) };
  });
  const unread = [...header.headings.entries()].filter(([at]) => !read.some((column) => column.at === at));
  const sample = unread.length > 0 ? [...sampleRows(header, SAMPLE_ROWS)] : [];
  const columns = unread.map(([at, { text: heading }]) => {
    const values = [...new Set(sample.map((cells) => cells[at] ?? ""))];
    const named = declared.filter((each) => each.at === at).map(({ typed }) => typed);
    const role = roleOf(heading, values.slice(0, 40));
    const meant = named.length > 0 || classes.some((name) => headingKey(name) === headingKey(heading));
    const followed = meant || !["class", "member", "figure"].includes(role);
    return { heading, at, role, declared: named, followed, size: Math.max(1, values.length) };
  });
  let combinations = 1;
  for (const column of columns.toSorted((a, b) => a.size - b.size)) {
    if (column.followed || column.role !== "class") continue;
    combinations *= column.size;
    column.followed = combinations <= COMBINATIONS;
  }
  return columns;
}
