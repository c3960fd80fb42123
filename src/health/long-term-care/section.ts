/** `long_term_care`: what reviewers ask for beside the tests of an increase. It runs for every long-term care revision. */
import { stateName } from "../../data/values/state.js";
import { type Declaring, section, whereIs } from "../../filing/index.js";
import { type Block, longDate, percent, RATIO, type Scalar } from "../../sheet/index.js";
import { type Revision, revision } from "../revision/section.js";
import { standards } from "../standards/section.js";
import { benefitRule, declareContingentBenefit, ENACTED_IN, type Holding } from "./contingent-benefit.js";
import { declareCounts } from "./counts.js";
import { declareIncreases } from "./increases.js";
import { readCounts, readOptions } from "./input.js";
import { declareOptions } from "./options.js";
import { type CareConfig, schema } from "./schema.js";
import { declareTwoPart } from "./two-part-tables.js";

/** The business in force, each state's rows with that state's own increases. Nothing unless every row has an issue age. */
function holdingsOf(context: Declaring, general: Revision): Holding[] | undefined {
  const { states } = context;
  const rowsOf = ({ inForce }: Revision, keeps: (state: string | undefined) => boolean) =>
    (inForce?.rows ?? []).flatMap(({ key, state, issueAge }) =>
      inForce && keeps(state)
        ? [
            {
              state: state ?? (states.length === 1 ? states[0] : undefined),
              issueAge,
              policies: inForce.policies.at(key),
              change: inForce.change.at(key),
              cumulative: inForce.cumulative.at(key),
            },
          ]
        : [],
    );
  const rows = [
    ...rowsOf(general, (state) => !state || !states.length),
    ...states.flatMap((code) => rowsOf(context.inState(code).resultOf(revision) ?? general, (state) => state === code)),
  ];
  return rows.length && rows.every(({ issueAge }) => issueAge !== undefined) ? (rows as Holding[]) : undefined;
}

/** Where most policies can take the benefit, Maryland asks for a plan, and for the test at the original loss ratio. */
function checkMajority(context: Declaring, revised: Revision, benefit: ReturnType<typeof declareContingentBenefit>) {
  const { book, states } = context;
  const tests = context.resultOf(standards)?.states.find(({ key }) => key === ENACTED_IN)?.careTests ?? [];
  const [name, test] = [stateName(ENACTED_IN), tests.at(-1)];
  if (!test) return undefined;
  const label = `Share of the policies with an increase in ${name} that can take the contingent benefit`;
  const share =
    states.length > 1
      ? book.figure(`standards.${ENACTED_IN}.contingent_share`, label, RATIO, benefit.shareIn(ENACTED_IN))
      : benefit.eligibleShare;
  if (!share.value) return undefined;
  const check = book.check({
    id: `standards.${ENACTED_IN}.contingent_benefit`,
    title: `Contingent benefit upon lapse in ${name}`,
    holds: share.times(2).atMost(1),
    otherwise: "warn",
    message: (held) =>
      `${share.text} of the policies with an increase in ${name} can take the contingent benefit upon lapse, which is ${held ? "not a majority" : "a majority. The rule then asks for a plan for administration, and the increase recomputed with the original loss ratio"} (COMAR 31.14.02.06H).`,
  });
  if (check.status === "pass") return undefined;
  if (states.length > 1 || !revised.config.original_loss_ratio) return { recomputed: undefined };
  const naming = { address: "long_term_care.recomputed", test: "recomputed", headline: false, disclose: true };
  return { recomputed: declareTwoPart(revised, { ...test.terms, orOriginal: true }, naming).largest };
}

export const longTermCare = section({
  key: "long_term_care",
  needs: [revision, standards],
  acrossStates: true,
  schema,
  implied: ({ has, header }) => has("revision") && header?.form?.coverage?.value === "long-term-care",

  async read(config: CareConfig | undefined, context) {
    const { has, header, diagnostics } = context;
    if (config && header && !(has("revision") && header.form?.coverage?.value === "long-term-care"))
      return void diagnostics.report("care-only", {}, whereIs(config).place);
    return {
      counts: config?.counts && (await readCounts(config.counts, context)),
      options: config?.options && (await readOptions(config.options, context)),
      sharePaid: config?.limited_pay?.share_paid,
    };
  },

  declare(data, context) {
    const { book, header, diagnostics } = context;
    const revised = context.resultOf(revision);
    if (!revised) return undefined;
    const { config, timeline } = revised;
    const given = config.original_loss_ratio;
    const original = given && book.input(given.path, "Original lifetime loss ratio", RATIO, given);
    const increases = original && declareIncreases(book, revised, original);

    const holdings = holdingsOf(context, revised);
    const paid = data.sharePaid;
    if (!holdings && (paid || revised.inForce))
      diagnostics.report("care-issue-ages", {}, (paid ?? config.effective).place);
    if (holdings && !config.history) diagnostics.report("care-history", {}, whereIs(config).place);
    const sharePaid = holdings && paid && book.input(paid.path, "Share of premium months paid", percent(0), paid);
    const benefit =
      holdings &&
      declareContingentBenefit(book, holdings, { form: header.form ?? {}, effective: timeline.effective, sharePaid });
    const majority = benefit && checkMajority(context, revised, benefit);
    const counts = data.counts && declareCounts(book, data.counts);
    const options = data.options && declareOptions(book, data.options, revised);

    const facts = {
      increases: increases ? { ifKnew: increases.ifKnew !== undefined } : null,
      benefit: benefit
        ? {
            citation: benefitRule().citation,
            elsewhere: context.states.some((code) => code !== ENACTED_IN) || !context.states.length,
            someUnchanged: benefit.someUnchanged,
            capped: benefit.capped,
            limitedPay: benefit.limitedPay,
            majority: majority !== undefined,
            recomputed: majority?.recomputed?.address ?? null,
          }
        : null,
      counts: counts?.figures.map(({ address }) => address) ?? null,
      options: options ? { lifetime: options.lifetime !== undefined } : null,
    };
    const listing = (...scalars: (Scalar | undefined)[]): Block[] => {
      const figures = scalars.filter((scalar) => scalar !== undefined);
      return figures.length ? [{ figures }] : [];
    };
    const blocks = [
      ...listing(original, increases?.makeUp, increases?.ifKnew, majority?.recomputed),
      ...(benefit
        ? [
            { table: benefit.ages },
            ...listing(
              benefit.share,
              benefit.someUnchanged ? benefit.eligibleShare : undefined,
              sharePaid,
              ...benefit.scalars,
            ),
          ]
        : []),
      ...(options ? [{ table: options.table }, ...listing(options.lifetime)] : []),
    ];
    if (blocks.length) {
      book.exhibit({
        id: "long_term_care",
        title: "Measures of the increase, and its effect on insureds",
        sheet: "Long-term care",
        basis: `Loss ratios with interest, at ${longDate(timeline.effective)}; no active life reserves`,
        wording: { template: "exhibits/long-term-care/support", facts },
        blocks,
      });
    }
    if (counts) {
      book.exhibit({
        id: "long_term_care.counts",
        title: "Actual to expected, by assumption",
        sheet: "Assumption counts",
        basis: "By count, without interest",
        wording: { template: "exhibits/long-term-care/counts" },
        blocks: [{ table: counts.table }, { figures: counts.figures }],
      });
    }
    return { facts };
  },
});
