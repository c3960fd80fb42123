/**
 * The classes together. Each figure of the total is an average of the classes':
 *   a loss ratio or a change, by projected premium at current rates;  a pure premium or a rate, by exposures;
 *   the proposed change, by the latest year's premium at current rates, so that it is the effect on that premium.
 * The first two weights are of all the experience years, or of the latest.
 */

import { classCaption } from "../../actuarial/class-caption.js";
import { type ClassValues, classKey, groupByClass } from "../../actuarial/classes.js";
import { captionOf, type Declaring } from "../../filing/index.js";
import {
  AMOUNT,
  blank,
  type Column,
  type ColumnOptions,
  dollars,
  type Figure,
  type Format,
  type Formula,
  later,
  number,
  one,
  RATIO,
  sumProduct,
  type Table,
  zero,
} from "../../sheet/index.js";
import { classAddress, within } from "../class-rows.js";
import { isPerExposure } from "./experience.js";
import { costOf, PER_EXPOSURE } from "./projection.js";
import { type Indicated, PROPOSAL_ROUNDING } from "./segment.js";

const HEADLINE = { headline: true };
const MOST_HEADLINES = 8;

interface Row {
  readonly key: string;
  readonly label: string;
  readonly classes: ClassValues;
  readonly part: Indicated;
}

/** A column of the classes' table that a table by one class repeats: a sum, or a sum over a weight. */
interface Carried {
  readonly shown: Column;
  readonly sum: Column;
  readonly over?: Column;
}

type Pick = (part: Indicated) => Formula | undefined;

function classColumns(table: Table<Row>, perExposure: boolean, latestWeights: boolean) {
  const declared: { shown: Column; over?: Column }[] = [];
  const cells = (pick: Pick) => table.byRow(({ part }) => pick(part) ?? blank);
  const inAll = (pick: Pick) => table.rows.every(({ part }) => pick(part));
  const amount = (id: string, label: string, value: Formula, options?: ColumnOptions) => {
    const shown = table.amount(id, label, value, options);
    declared.push({ shown });
    return shown;
  };
  const copied = { note: false } as const;
  const averaged = (id: string, label: string, format: Format, pick: Pick, over: Column | undefined) => {
    if (!table.rows.some(({ part }) => pick(part))) return undefined;
    if (!over || !inAll(pick)) return void table.column(id, label, cells(pick), { format, ...copied });
    const total = later(() => sumProduct(shown.all(), over.all()).over(over.total()));
    const words = (name: (column: Column) => string) => `each class's own; the total is weighted by ${name(over)}`;
    const shown: Column = table.column(id, label, cells(pick).worded(words), { format, total });
    declared.push({ shown, over });
    return shown;
  };

  const weightOf: Pick = ({ projection }) => (latestWeights ? projection?.base.last() : projection?.base.total());
  const years = latestWeights ? "the latest year" : "all years";
  const base = perExposure
    ? amount("exposure", `Exposures of ${years}`, cells(weightOf), copied)
    : amount("premium", `Projected premium of ${years}`, cells(weightOf), copied);
  const measure = costOf((table.rows[0] as Row).part.config);
  const cost = averaged(measure.id, `Projected ${measure.words}`, measure.inTable, (part) => part.cost, base);
  if (table.rows.some(({ part }) => part.loads))
    averaged("loads", "Catastrophes and reinsurance", measure.inTable, (part) => part.loads?.total ?? zero, base);
  const weighing: (name: "own" | "complement") => Pick =
    (name) =>
    ({ result }) =>
      result.method === "loss-ratio" ? result.weighing?.[name] : undefined;
  averaged("experience_change", "Change from experience", RATIO, weighing("own"), undefined);
  averaged("credibility", "Credibility", RATIO, (part) => part.credibility?.weight, undefined);
  averaged("complement", "Complement", RATIO, weighing("complement"), undefined);
  const ofRate =
    (name: "rate" | "current"): Pick =>
    ({ result }) =>
      result.method === "pure-premium" ? result[name] : undefined;
  const rate = averaged("rate", "Indicated rate", number(2), ofRate("rate"), base);
  const current = averaged("current_rate", "Current rate", number(2), ofRate("current"), base);
  const premium = perExposure ? current && amount("premium", "Projected premium", current.times(base)) : base;
  const change = averaged("change", "Indicated change", RATIO, (part) => part.change, premium);

  const latestOf: Pick = ({ projection }) => projection?.premium?.current.last();
  const priced = inAll((part) => part.proposed) && inAll(latestOf);
  if (priced) table.panel("Proposed changes");
  const latest = priced
    ? amount("latest_premium", "Latest premium at current rates", cells(latestOf), copied)
    : undefined;
  const proposed = averaged("proposed", "Proposed change", RATIO, (part) => part.proposed, latest ?? premium);
  const effect = latest && proposed && amount("premium_effect", "Effect on that premium", proposed.times(latest));
  table.notes.push("Each row is from that class's own indication.");
  const carried = () =>
    declared.map(({ shown, over }): Carried => {
      if (!over) return { shown, sum: shown };
      const label = `${shown.label} × ${over.label.toLowerCase()}`;
      return { shown, over, sum: table.amount(`weighted_${shown.id}`, label, shown.times(over), { printed: false }) };
    });
  return { carried, base, measure, cost, rate, premium, change, proposed, effect };
}

const keyOf = (names: readonly string[]) => ["class", captionOf(names.join(" / "))] as const;

/** Where there is one indication, the tables only give it its class's address, and are not filed. */
export function declareTotal(parts: readonly Indicated[], latestWeights: boolean, { book }: Declaring) {
  const single = parts.length === 1;
  const all = [...new Set(parts.flatMap(({ classes }) => Object.keys(classes)))];
  const valuesIn = (name: string) => new Set(parts.map(({ classes }) => classes[name])).size;
  const telling = all.filter((name) => valuesIn(name) > 1);
  const names = telling.length ? telling : all;
  const [sole] = names.length === 1 ? names : [];
  const words = (each: readonly string[]) => each.join(" and ").replaceAll("_", " ");
  const table = book.table<Row>(sole ? `indication.by.${sole}` : "indication.classes", {
    title: `Indications by ${words(names)}`,
    key: keyOf(names),
    rows: parts.map((part) => ({
      key: classKey(names, part.classes),
      label: classCaption(within(names, part.classes)),
      classes: part.classes,
      part,
    })),
    total: "Total",
    working: single,
  });
  const others = all.filter((name) => name !== sole);
  const perExposure = isPerExposure((parts[0] as Indicated).config);
  const found = classColumns(table, perExposure, latestWeights);
  const carried = others.length ? found.carried() : [];
  const labels = others.map((name) =>
    table.label(`class_${name}`, captionOf(name), ({ classes }) => classes[name] ?? "", { printed: false }),
  );

  const byClass = others.map((name, i) => {
    const rows = groupByClass(table.rows, [name], (row) => row.classes).map(({ key, classes }) => ({
      key,
      label: key && classCaption(classes),
    }));
    const options = { title: `Indications by ${words([name])}`, rows, total: "Total", working: rows.length === 1 };
    const by = book.table(`indication.by.${name}`, { ...options, key: keyOf([name]) });
    const added = (column: Column) => by.byRow(({ key }) => column.sumWhere([labels[i] as Column, key]));
    for (const { shown, sum, over } of carried) {
      const value = over ? added(sum).over(added(over)) : added(sum);
      const phrase = over
        ? `the average of its classes, weighted by ${over.label.toLowerCase()}`
        : "the sum of its classes";
      by.column(shown.id, shown.label, value.worded(phrase), {
        format: over ? shown.format : AMOUNT,
        total: shown.total(),
      });
    }
    return by;
  });
  if (single) return undefined;

  const total = (name: string, label: string, format: Format, column: Column | undefined, options = HEADLINE) =>
    column && book.figure(`indication.${name}`, label, format, column.total(), options);
  const { measure, premium } = found;
  const cost = total(measure.id, `Projected ${measure.words}, all classes`, measure.format, found.cost);
  const rate = total("rate", "Indicated average rate", PER_EXPOSURE, found.rate);
  const change = total("change", "Indicated rate change", RATIO, found.change);
  const proposed = total("proposed", "Proposed rate change", RATIO, found.proposed);
  const effect = total(
    "premium_effect",
    "Effect on the latest year's premium at current rates",
    dollars(),
    found.effect,
    { headline: false },
  );
  // The states' changes, or in one state's package its classes', follow the total wherever that is reported.
  const outer = byClass.find(({ options }) => !options.working) ?? table;
  const changes = outer.columns.find(({ id }) => id === "change");
  if (changes && outer.rows.length <= MOST_HEADLINES)
    for (const { key, label } of outer.rows) {
      const own = changes.at(key).worded((name) => name(changes));
      book.figure(
        classAddress("indication.change", { class: key }),
        `Indicated rate change, ${label}`,
        RATIO,
        own,
        HEADLINE,
      );
    }
  let residual: Figure | undefined;
  if (change && found.proposed && premium) {
    const taken = sumProduct(found.proposed.all(), premium.all())
      .over(premium.total())
      .worded((name) => `the proposed changes, weighted by ${name(premium)}`);
    residual = book.figure(
      "indication.residual",
      "Change still indicated after the proposed one",
      RATIO,
      one.plus(change).over(one.plus(taken)).minus(1),
    );
    book.check({
      id: "indication.proposed",
      title: "Together, the proposed changes do not exceed the indicated changes",
      holds: taken.atMost(change.plus(PROPOSAL_ROUNDING)),
      otherwise: "warn",
      message: (held) =>
        `Weighted alike, the proposed changes ${held ? "are not above" : "are above"} the indicated ${change.text}.`,
    });
  }
  const shares = table.rows.map(({ key, part }) => ({ part, share: found.base.at(key).over(found.base.total()) }));
  const tables = [table, ...byClass.filter(({ options }) => !options.working)];
  const figures = [cost, rate, change, proposed, residual, effect].flatMap((each) => each ?? []);
  const charted = [found.change ?? found.rate, found.proposed].flatMap((column) => (column ? [{ column }] : []));
  return { table, tables, shares, figures, charted, by: words(names), perExposure, rate, change, proposed, effect };
}

export type Total = NonNullable<ReturnType<typeof declareTotal>>;
