/** The words by which a heading, a title or a footnote states the scale of its figures. */

const MONEY = String.raw`(?:US ?\$|\$|\bUSD|\bdollars)`;
/** `000`, `'000s`, `1,000's`, but no part of a longer number. */
const zeros = (groups: number) =>
  String.raw`(?<![\d,.]|\w-)'?000${"(?:,?000)".repeat(groups - 1)}(?:'?s)?\b(?![,.]?\d)`;
const power = (groups: number) => String.raw`(?<![\d,.])1${"(?:,?000)".repeat(groups)}(?![,.]?\d)`;

function scale(groups: number, word: string, letters: string): RegExp {
  const one = power(groups);
  const short = `(?:${letters})`;
  return new RegExp(
    [
      String.raw`(?<!\d[ -]?)\b(?:${word})s\b(?! of (?!dollars|us|u\.s|\$))`,
      String.raw`(?:\bin |nearest |${MONEY} ?|[([])(?:${word})\b|(?<!\d ?)\b(?:${word}) ${MONEY}`,
      String.raw`${MONEY} ?${short}\b(?! ?\d)|(?<![\d.] ?)\b${short} ?${MONEY}(?! ?\d)|\bin ${short}\b`,
      String.raw`[([]${short}(?<=\w\w)s?\.?[)\]]|\b10\^${3 * groups}\b|[([x×] ?1e\+?0?${3 * groups}\b`,
      zeros(groups),
      String.raw`${one}'?s\b|(?:\bin|\bx|×|\*|units? ?(?:of|:|=)|scale:?|nearest|divided by|÷) ?${MONEY}? ?${one}|[([] ?${MONEY}? ?${one} ?[)\]]`,
      String.raw`${one} omitted|[([] ?${one} ?${MONEY}[)\]]`,
    ].join("|"),
    "i",
  );
}

/** `M` is a thousand to some accountants and a million to others. */
export const EITHER = "thousands or millions";

const SCALES: readonly (readonly [RegExp, string])[] = [
  [scale(3, "billion", "bn|b|bil"), "1000000000"],
  [scale(2, "million", "mm|mn|mil|mill|mio|mln"), "1000000"],
  [/\bmusd\b/i, "1000000"],
  [scale(1, "thousand|thou|thous", "k|thou|thous|ths|thsd|tsd"), "1000"],
  [/[([]k[)\]]|\b(?:premiums?|claims|loss(?:es)?|paid|incurred|reserves?) k$|\b[kt]usd\b/i, "1000"],
  [new RegExp(String.raw`${MONEY} ?m\b(?! ?\d)|(?<![\d.] ?)\bm ?${MONEY}(?! ?\d)`, "i"), EITHER],
  // Beside anything else, `(M)` is for males.
  [/\b(?:premiums?|loss(?:es)?|paid|incurred|reserves?|(?<=paid |incurred )claims) ?[([]m[)\]]/i, EITHER],
  [/\bin hundreds\b(?! of (?!dollars))|\(\$? ?'?00(?:'?s| omitted)\)/i, "100"],
  [/\b1,?000 ?[x×*]? ?q ?(?:x\b|[([]x)/i, "0.001"],
  [/(?:\bin |\()cents\b/i, "0.01"],
];

/** `per $1,000 of face`, `per thousand`, `/1000`: the base of a rate, which says nothing of the size of amounts. */
const PER_THOUSAND = /(?:\bper |\/ ?)\$?(?:1,?000(?![,.]?\d)|thousand|mille|k\b|'?000)(?:'?s\b)?/gi;
/** A rate for each $1,000 of benefit is used as it stands, with units that count thousands. */
const OF_BENEFIT =
  /per \$ ?1,?000|(?:1,?000|thousand) (?:of )?(?:face|benefit|insurance|coverage|cover|sum|amount|payroll)/i;

/** What one unit is worth, by the text's own account. */
export function scaleIn(text: string): string | undefined {
  const plain = text
    .slice(0, 500)
    .replace(/[’‘`´]/g, "'")
    .replace(/[\s_]+/g, " ");
  const rest = plain.replace(PER_THOUSAND, " ");
  const stated = SCALES.find(([words]) => words.test(rest))?.[1];
  return stated ?? (rest !== plain && !OF_BENEFIT.test(plain) ? "0.001" : undefined);
}

/** The forms that nothing else is written like. Any other could be part of a name, so it cannot stop a run. */
export function isUnmistakable(text: string): boolean {
  return /%|\bper \$?1,?000\b(?!,)|(?:\bin |\$ ?|\()(?:thousands|millions)\b|\$ ?(?:k|mm|mn)\b|(?<![\d,.])000(?:'?s)?\b(?![,.]?\d)/i.test(
    text,
  );
}

const FILLER =
  /\b(?:in|of|all|amounts?|figures|dollars|us|usd|omitted|x|per|thousands?|millions?|billions?|cents|k|m|mm|mn|mln|mil|bn|s|thsd|[kmt]usd)\b|\b1?(?:,?000)+s?\b|[$%'’×*()[\],\s_]/gi;

/** Text that states a unit and nothing else: `($000)`, `in thousands`, `USD`, `%`. */
export function isUnit(text: string): boolean {
  if (text.length > 40 || (/^[($ ]*1[\d,]*\)?$|^0+$/.test(text) && !/^[($ ]*0/.test(text))) return false;
  const stated =
    /^[([]?(?:in )?(?:\$|US\$|USD|dollars|%|per \$?1,?000)[)\]]?$/i.test(text) || scaleIn(text) !== undefined;
  return stated && text.replace(FILLER, "") === "";
}

/** A heading less the unit at its end: `Premium ($000)`, `Premium, in thousands`, `premium_000s`, `Premium $`. */
export function withoutUnit(heading: string): string {
  if (heading.length > 200 || !/[$([]|000|thous|illion|usd|dollars|[ _]k$/i.test(heading)) return heading;
  const ends = [...heading.matchAll(/[([$]|(?<=[ _,])\S/g)].map(({ index }) => index).filter((index) => index > 0);
  const start = ends.find(
    (index) => isUnit(heading.slice(index)) || (/^k$/i.test(heading.slice(index)) && scaleIn(heading)),
  );
  return start === undefined || /%|\bper\b/i.test(heading.slice(start).replace(/^[([]per \$?1,?000[)\]]$/i, ""))
    ? heading
    : heading.slice(0, start).replace(/[ _,]+$/, "");
}
