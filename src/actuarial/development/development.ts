/**
 * Declares one development, and gives what other sections may read of it.
 *
 *   const losses = context.resultOf(development)?.get(name);
 *   losses.ultimates.ultimate                      // a column by origin: the whole
 *   losses.ultimateOf({ state: "IA" })             // the sum of Iowa's classes, for a table keyed by origin
 *   losses.ultimateOf({ state: "IA" })?.at(2024)   // one origin of it
 *   losses.parts[0].ultimates.ultimate             // one class
 *
 * While reading, `context.dataOf(development)` has `classes`, `parts` and `shape`, and `partsIn` works on those too.
 * A development serves a class only if `classes` names it. Otherwise its ultimates are those of all classes together.
 */
import { captionOf, type Declaring, whereIs } from "../../filing/index.js";
import { addedUp, type Chart, dollars, type Formula } from "../../sheet/index.js";
import { classCaption, isFiledIn } from "../class-caption.js";
import { type ClassValues, matching } from "../classes.js";
import { compareUltimates, testStability } from "./adjustment-effect.js";
import { historyOf } from "./averages.js";
import { type ClassEstimate, sumOfClasses } from "./by-class.js";
import { chainLadder } from "./chain-ladder.js";
import { isLagStudy } from "./data/shape.js";
import { adjustmentExhibit, developmentExhibit } from "./exhibits.js";
import { hindsightOf } from "./hindsight.js";
import { standardErrors } from "./mack.js";
import type { Methods } from "./methods.js";
import { type Estimate, estimateOf, type Ladder, ladderOf, type Projection, projectionOf } from "./projection.js";
import type { ClassStudy, DevelopmentData } from "./study.js";
import { Triangles } from "./triangle.js";
import { termsOf, type Ultimates } from "./ultimates.js";
import { testMaturity, type Warned, warnOfFactors, warnOfUltimates } from "./warnings.js";

export interface DevelopedClass extends ClassStudy {
  /** The address of its results: `development.paid.class.IA`. */
  readonly id: string;
  /** The exhibit that shows it: its own, or the whole's. */
  readonly exhibit: string;
  readonly ultimates: Ultimates;
}

export interface Development extends DevelopmentData {
  /** The address of its results, and the id of its exhibit. */
  readonly id: string;
  readonly caption: string;
  /** Of the whole. Where there are classes, the sum of theirs. */
  readonly ultimates: Ultimates;
  readonly parts: readonly DevelopedClass[];
  readonly chart: Chart;
  /** Its total has states that the documents are not for, and is not printed. */
  readonly narrowed: boolean;
  /**
   * The ultimates of the classes that have these values, added up. In a table whose rows are keyed by origin it means
   * "this row's origin". Nothing if no class has them, or if the development is not divided by one of the names.
   */
  ultimateOf(values: ClassValues): (Formula & { at(origin: string | number): Formula }) | undefined;
}

/** The parts that have these values. A part has no value in a class that the development is not divided by. */
export function partsIn<Part extends ClassStudy>(parts: readonly Part[], values: ClassValues): Part[] {
  const has = (part: Part, name: string) =>
    name in part.values && matching(name, values[name] ?? "", [part.values[name] as string]);
  return parts.filter((part) => Object.keys(values).every((name) => has(part, name)));
}

/** A development before its ultimates are selected, which may draw on the methods of the others. */
export interface Projected {
  readonly data: DevelopmentData;
  readonly caption: string;
  /** Of the triangle of all classes combined. */
  readonly ladder: Ladder;
  /** One for each class, or one for the whole. */
  readonly projections: readonly Projection[];
}

const isShown = ({ values }: ClassStudy, states: readonly string[]) => isFiledIn(values, states);
const nameOf = ({ key, values, shape }: ClassStudy, states: readonly string[]) =>
  isLagStudy(shape) ? key : classCaption(values, states);
/** A lag study keeps to one exhibit, and so does a class that has no factors of its own. */
const hasExhibit = (part: ClassStudy, states: readonly string[]) =>
  isShown(part, states) && !isLagStudy(part.shape) && part.config.class_factors?.value !== "combined";

/** A lag study that is named `paid` would otherwise report "Paid: incurred claims". */
const untitled = ({ name, shape }: DevelopmentData) =>
  captionOf(isLagStudy(shape) && !/lag/i.test(name) ? `${name} lag study` : name);

export function project(data: DevelopmentData, compared: boolean, { book, states }: Declaring): Projected {
  const id = `development.${data.name}`;
  const caption = data.config.title?.value ?? untitled(data);
  const own = data.parts.map((part) => {
    const address = part.key.replaceAll("[", "(").replaceAll("]", ")");
    return new Triangles(book, `${id}.class.${address}`, part.shape, { suffix: nameOf(part, states) });
  });
  const triangles = new Triangles(book, id, data.shape, { parts: own });
  const shares = data.config.class_factors?.value === "combined";
  const ladder = ladderOf(data, caption, triangles, { tested: !own.length || shares });
  const classes = data.parts.map((part, i) => {
    const [title, tables] = [`${caption}, ${nameOf(part, states)}`, own[i] as Triangles];
    const factors = shares
      ? ladder
      : ladderOf(part, title, tables, { combined: ladder.factors, tested: hasExhibit(part, states) });
    return projectionOf(part, title, tables, factors, compared);
  });
  return {
    data,
    caption,
    ladder,
    projections: classes.length ? classes : [projectionOf(data, caption, triangles, ladder, compared)],
  };
}

/** Mack's errors and the effect of an adjustment, which belong to a triangle's own factors. */
function examine(ladder: Ladder, caption: string, chained: Formula, warned: Warned) {
  const { study, triangles, history, factors, adjusted } = ladder;
  const asked = study.config.standard_error;
  const errors =
    asked && study.shape.ages.length > 1
      ? standardErrors(asked.last_sigma?.value ?? "mack", history, factors, caption, triangles)
      : undefined;
  if (asked && errors && !errors.total.value)
    warned.diagnostics.report("standard-error-undefined", {}, whereIs(asked).place);
  const blocks = triangles.blocks();
  if (!adjusted) return { errors, blocks, adjustment: undefined };
  const original = triangles.linkRatios(
    "unadjusted_link_ratios",
    "Link ratios before adjustment",
    adjusted.before,
    study.rule.excludes,
  );
  const before = historyOf(adjusted.before, original, study.rule.excludes);
  testStability(before, history, caption, triangles);
  const selected = { average: study.rule.average, tail: factors.tail.factor, ultimate: chained };
  const figures = [...adjusted.inputs, compareUltimates(before, selected, caption, triangles)];
  return { errors, blocks, adjustment: { figures, blocks: [...adjusted.blocks, ...triangles.blocks()] } };
}

function totalsOf({ book, id, shape }: Triangles, caption: string, ultimates: Ultimates, headline: boolean) {
  const { format } = ultimates.latest;
  return (["latest", "ultimate", "reserve"] as const).map((key) =>
    book.figure(
      `${id}.${key}`,
      `${caption}: ${termsOf({ shape })[key]}`,
      isLagStudy(shape) ? dollars(format.places) : format,
      ultimates[key].total(),
      { headline: headline && key !== "latest" },
    ),
  );
}

const chainedOf = ({ projection, ultimates }: Estimate) => projection.methods?.by["chain-ladder"] ?? ultimates.ultimate;

export function develop(own: Projected, all: ReadonlyMap<string, Projected>, context: Declaring): Development {
  const { book, diagnostics, states } = context;
  const { data, caption, ladder } = own;
  const { triangles } = ladder;
  const { id } = triangles;
  const warned = (part = ""): Warned => ({ part, place: data.place, diagnostics });

  const supportsRates = context.has("indication") && !isLagStudy(data.shape);
  const estimates = own.projections.map((projection, i) =>
    estimateOf(projection, (from) => {
      const other = all.get(from ?? data.name) as Projected;
      return { methods: other.projections[i]?.methods as Methods, title: other.caption };
    }),
  );
  const classes = data.parts.map(
    (part, i): ClassEstimate => ({
      ...(estimates[i] as Estimate),
      part,
      name: nameOf(part, states),
      shown: isShown(part, states),
      apart: hasExhibit(part, states),
      printed: hasExhibit(part, states) || (isShown(part, states) && supportsRates),
    }),
  );
  const whole = classes.length ? undefined : (estimates[0] as Estimate);
  const ultimates = whole?.ultimates ?? sumOfClasses(data.classes, classes, triangles);
  const combined = whole
    ? chainedOf(whole)
    : chainLadder(
        ladder.history.values,
        ladder.factors.toUltimate,
        "combined",
        "Chain ladder of all classes combined",
        triangles,
      ).ultimate;
  const hindsight = data.earlier.length ? hindsightOf(data.earlier, estimates, triangles) : undefined;

  for (const [i, estimate] of estimates.entries()) {
    const { projection } = estimate;
    const lost = data.shape.origins.filter(({ key }) => !estimate.ultimates.ultimate.value(key));
    warnOfFactors(projection.ladder, lost, warned(projection.ladder === ladder ? "" : data.parts[i]?.key));
    warnOfUltimates(estimate, warned(data.parts[i]?.key));
  }
  const borrowing = classes.filter(({ projection, ultimates: { latest } }) =>
    projection.ladder.factors.borrowed.some(({ key }) =>
      projection.study.shape.origins.some((origin) => origin.age <= key && !latest.value(origin.key)?.isZero()),
    ),
  );
  if (borrowing.length)
    diagnostics.report("class-factors-borrowed", { parts: borrowing.map(({ part }) => part.key) }, warned().place);
  testMaturity(estimates, id, caption, book);

  const examined = classes.map((each) => {
    const { projection } = each;
    const totals = totalsOf(projection.triangles, projection.caption, each.ultimates, false);
    const found =
      projection.ladder === ladder
        ? { errors: undefined, adjustment: undefined, blocks: projection.triangles.blocks() }
        : examine(projection.ladder, projection.caption, chainedOf(each), warned(each.part.key));
    return { ...each, ...found, totals };
  });
  const found = examine(ladder, caption, combined, warned());
  const totals = totalsOf(triangles, caption, ultimates, !context.has("indication"));
  const others = examined
    .filter(({ apart }) => !apart)
    .flatMap(({ adjustment, blocks, printed }) =>
      [...(adjustment?.blocks ?? []), ...blocks].map((block) => (printed ? block : { ...block, print: false })),
    );

  // Other states' triangles serve an indication only as countrywide experience, so their results stay in the workbook.
  const filed = examined.filter(({ shown }) => shown);
  const narrowed = supportsRates && filed.length > 0 && filed.length < examined.length;
  const sheet = captionOf(data.name);
  if (found.adjustment) adjustmentExhibit(ladder, caption, sheet, found.adjustment);
  const chart = developmentExhibit({
    ...found,
    ladder,
    caption,
    sheet,
    ultimates,
    totals: narrowed ? filed.flatMap((each) => each.totals.slice(0, 2)) : totals,
    narrowed,
    estimate: whole,
    data,
    hindsight,
    others,
  });
  for (const each of examined.filter(({ apart }) => apart)) {
    const { projection } = each;
    const name = `${sheet} ${each.part.key}`;
    if (each.adjustment) adjustmentExhibit(projection.ladder, projection.caption, name, each.adjustment);
    developmentExhibit({
      ...each,
      ladder: projection.ladder,
      caption: projection.caption,
      sheet: name,
      estimate: each,
    });
  }

  const parts = examined.map(({ part, projection, ultimates: ofPart, apart }) => {
    const address = projection.triangles.id;
    return { ...part, id: address, exhibit: apart ? address : id, ultimates: ofPart };
  });
  const ultimateOf = (values: ClassValues) => {
    const columns = (Object.keys(values).length ? partsIn(parts, values) : [{ ultimates }]).map(
      (each) => each.ultimates.ultimate,
    );
    if (columns.length < 2) return columns[0];
    return Object.assign(addedUp(columns), {
      at: (origin: string | number) => addedUp(columns.map((column) => column.at(origin))),
    });
  };
  return { ...data, id, caption, ultimates, parts, chart, narrowed, ultimateOf };
}
