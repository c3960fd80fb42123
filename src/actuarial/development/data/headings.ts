/** What the headings of a triangle say: an age or a lag, a valuation, a total, or something else. */
import { totalsLabel } from "../../../data/tables/totals-label.js";
import type { Period } from "../../../data/types.js";
import { parsePeriod } from "../../../data/values/date.js";
import { Problem } from "../../../diagnostics/diagnostics.js";
import { ascending, commonStep } from "../../periods.js";
import { isDated, type Timing } from "./observation.js";
import type { OriginBasis } from "./schema.js";

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(?:m|mo|mos|mths?|months?|dm)$/, 1],
  [/^(?:q|qtrs?|quarters?|dq)$/, 3],
  [/^(?:y|yrs?|years?|dy)$/, 12],
];
const AGE_WORD =
  /^(?:age|lag|l|dev|devel|development|dur|duration|period|maturity|delay|runout|at|after|of|in|later|prior|st|nd|rd|th|and|or|over|more|plus|up)$/;
/** After one of these, two digits are a year and not an age. */
const CALENDAR_WORD = /^(?:[cafpur]y|ye|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)$/;
const BEFORE_VALUATION =
  /^(?:(?:paid|reported|valued|valuation|evaluated|calendar|year|month|quarter|as|of|at|in|through|thru|ending|ye|x)[\s_:.-]*|@\s*)+/i;
const FIRST_LAG = /^(?:(?:current|same)(?: (?:month|quarter|year|period))?|(?:at )?end of (?:\w+ )?year)$/i;
/** As in an annual report: `Two years later`. */
const COUNTED = /^(\w+)(?= (?:year|quarter|month)s? later$)/i;
const COUNTS = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const LAST_LAG = /^(?:later|thereafter|older|beyond)$/i;
const RANGE = /^(\d{1,3}) ?(?:\p{Pd}|to) ?(\d{1,3})(\D*)$/u;
/** Columns that often stand beside a triangle, and hold none of its development. */
const BESIDE =
  /prem|member|expos|enrol|subscriber|lives|polic|ultimate|\bult\b|ibn[rp]|reserve|unpaid|latest|diagonal|to date|factor|ratio|complet|pmpm|number of claims|^(?:one|two) year$|%|\b[lc]df\b/i;

const wordsOf = (text: string) => text.toLowerCase().match(/\p{L}+/gu) ?? [];

/** The unit that a heading such as `Development year` or `Lag 3` gives its ages. A bare number or `age` gives none. */
export function unitIn(text: string): Timing["unit"] {
  const words = wordsOf(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
  const unit = UNITS.find(([name]) => words.some((word) => name.test(word)))?.[1];
  return unit ?? (words.some((word) => word !== "age") ? "lag" : undefined);
}

function valuationIn(text: string): Period | undefined {
  const read = [text, text.replace(BEFORE_VALUATION, "")].map((each) => parsePeriod(each));
  return read.find((period): period is Period => !(period instanceof Problem) && isDated(period));
}

function numberIn(text: string) {
  const [, before = "", digits, after = ""] = /^([^\d$%(]*)(\d{1,3})(?:\.0+)?([^\d$%]*)$/.exec(text) ?? [];
  const words = wordsOf(`${before} ${after}`);
  if (!digits || before === "-" || words.some((word) => CALENDAR_WORD.test(word))) return undefined;
  const known = words.every((word) => AGE_WORD.test(word) || UNITS.some(([name]) => name.test(word)));
  const open = /[+>]/.test(text) || words.some((word) => /^(?:over|more|plus|up)$/.test(word));
  return { age: Number(digits), unit: unitIn(`${before} ${after}`), family: words.join(" "), known, open };
}

/** Ages start at 0, 1 or their own step, and are evenly spaced. */
function countsLikeAges(ages: readonly number[]): boolean {
  const [first = 0, step] = [ascending(ages)[0], commonStep(ages)];
  return ages.length > 1 && first <= step && Math.max(...ages) === first + step * (ages.length - 1);
}

/** Headings such as `0-12`, `12-24`, each of which stands for its end. Link ratios start later, and are not these. */
function rangesOf(texts: readonly string[]): (Timing | undefined)[] {
  const ranges = texts.map((text) => RANGE.exec(text));
  const fromStart = ranges.some((range) => range && Number(range[1]) <= 1 && Number(range[2]) > 2);
  return ranges.map((range) => (range && fromStart ? { age: Number(range[2]), unit: 1 } : undefined));
}

/** The age or valuation of each heading that has one. A prefix of the user's own counts where a run of ages shares it. */
export function timingsOf(headings: readonly string[]): (Timing | undefined)[] {
  const inDigits = (word: string) => String(COUNTS.indexOf(word.toLowerCase()) + 1 || word);
  const texts = headings.map((text) => text.trim().replace(/\s+/g, " ").replace(COUNTED, inDigits));
  const valuations = texts.map(valuationIn);
  const numbers = texts.map((text, at) => (valuations[at] ? undefined : numberIn(text)));
  const agesOf = (family: string) => numbers.flatMap((each) => (each?.family === family ? [each.age] : []));
  const anyKnown = valuations.some(Boolean) || numbers.some((each) => each?.known);
  const ages = numbers.map((each) =>
    each && (each.known || (!anyKnown && countsLikeAges(agesOf(each.family)))) ? each : undefined,
  );
  const closed = ages.flatMap((each) => (each && !each.open ? [each.age] : []));
  if (!ages.some(Boolean) && !valuations.some(Boolean)) return rangesOf(texts);
  const next = Math.max(...closed) + (commonStep(closed) || 1);
  const unit = ages.find((each) => each?.unit)?.unit;
  return texts.map((text, at) => {
    const [valuation, own] = [valuations[at], ages[at]];
    if (valuation) return { valuation };
    if (own) return { age: own.open && closed.includes(own.age) ? next : own.age, unit: own.unit ?? unit };
    if (FIRST_LAG.test(text) && Math.min(...closed) === 1) return { age: 0, unit };
    return LAST_LAG.test(text) && closed.length ? { age: next, unit } : undefined;
  });
}

/** What a heading with no age or valuation stands over. One with a digit may be an age that is mistyped. */
export function otherKindOf(text: string): "total" | "beside" | "unknown" | "misfit" {
  if (BESIDE.test(text) || RANGE.test(text.trim())) return "beside";
  if (totalsLabel(text.trim())) return "total";
  return /\d/.test(text) || text.trim() === "" ? "misfit" : "unknown";
}

const BASES: readonly (readonly [RegExp, OriginBasis])[] = [
  [/^(?:accident|loss|ay\b)/i, "accident"],
  [/^(?:policy|py\b)/i, "policy"],
  [/^(?:report|ry\b)(?!ed)/i, "report"],
  [/^(?:underwriting|uw?y\b)/i, "underwriting"],
  [/^(?:incurred|incurral|service)[\s_-]*(?:mo|q|y|date|period)|(?:month|date) of service/i, "incurred"],
];

/** What the heading of the origins says that they are. */
export function basisIn(heading: string): OriginBasis | undefined {
  return BASES.find(([words]) => words.test(heading.trim()))?.[1];
}
