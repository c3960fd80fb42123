/** Checks and warnings. Each status has its own word and its own weight of ink, so a photocopy still shows it. */
import type { Content } from "pdfmake/interfaces.js";
import type { Status } from "../../sheet/exhibit.js";
import { label, type Pen, rectangle } from "../document/charts/marks.js";
import type { Finding } from "../document/elements.js";
import { INK, type } from "../type/style.js";
import { abreast, type Block, between, ruleBlock, type Spacing, spaced, stacked, textBlock } from "./blocks.js";
import { continuing } from "./continuation.js";
import { drawing } from "./drawing.js";

const BADGES: Record<Status, { word: string; ink: string; pen: Pen }> = {
  fail: { word: "FAIL", ink: INK.paper, pen: { fill: INK.alarm, stroke: INK.alarm, width: 1 } },
  warn: { word: "WARN", ink: INK.text, pen: { fill: INK.highlight, stroke: INK.caution, width: 1 } },
  pass: { word: "PASS", ink: INK.accent, pen: { stroke: INK.rule, width: 0.4 } },
};
const BADGE = { x: 0.5, y: 0, width: 32, height: 11 };
const TEXT_LEFT = 43;

function badge(status: Status): Block {
  const { word, ink, pen } = BADGES[status];
  const marks = () => [
    rectangle(BADGE, pen),
    label(word, BADGE.x + BADGE.width / 2, 8, type(7, "bold", ink), "centre"),
  ];
  return { node: () => drawing(marks(), BADGE.height), height: BADGE.height };
}

export function findingBlocks(findings: readonly Finding[], measure: Spacing): Block[] {
  const air = between(measure, 3.5, 1.5);
  const width = measure.width - TEXT_LEFT;
  const divider = (ink: string) => spaced(ruleBlock(measure.width, ink, 0.4), air, air + 1.2);
  const set: Content[] = [];
  const listed = (block: Block, i: number) => () => {
    const node = block.node() as Content & object;
    set[i] = node;
    return i ? node : continuing(node, set, { titleEnd: undefined, name: "Checks" });
  };
  return findings.map(({ status, title = "", message }, i) => {
    const last = i === findings.length - 1;
    const text = stacked([textBlock(title, type(9, "bold"), width, 1.33), textBlock(message, type(8.5), width, 1.36)]);
    const finding = abreast([
      [TEXT_LEFT, badge(status)],
      [width, text],
    ]);
    const whole = stacked([divider(i ? INK.hairline : INK.rule), finding, ...(last ? [divider(INK.rule)] : [])]);
    return spaced({ ...whole, node: listed(whole, i) }, i ? air : 7, last ? 10 : 0);
  });
}
