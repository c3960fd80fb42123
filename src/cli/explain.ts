/** `ratefile explain`. */
import { type Explanation, explainCell } from "../review/explain.js";
import { type CommonOptions, computed } from "./check.js";
import { overrideLines } from "./overrides.js";
import { BAD_INPUT, DONE, refused } from "./status.js";
import { columns, paragraphs, say, sayJson } from "./terminal.js";

function treeLines({ dependsOn }: Explanation, indent: string): string[] {
  return dependsOn.flatMap((node, i) => {
    const last = i === dependsOn.length - 1;
    const inner = `${indent}${last ? "   " : "│  "}`;
    const origin = node.source ? `  ← ${node.source.text}` : node.stops === "repeated" ? "  (as above)" : "";
    const working = node.formula && node.stops !== "repeated" ? [node.formula, node.numbers] : [];
    return [
      `${indent}${last ? "└─" : "├─"} ${node.label}: ${node.shown}  ${node.address}${origin}`,
      ...working.map((text) => `${inner}${node.dependsOn.length ? "│" : " "}  = ${text}`),
      ...treeLines(node, inner),
      ...(node.folded ? [`${indent}├─ … ${node.folded} more`] : []),
    ];
  });
}

function headLines({ label, shown, address, value, formula, numbers, workbook, source }: Explanation): string[] {
  const cell = workbook && `${workbook.sheet}!${workbook.cell}${workbook.formula ? `  =${workbook.formula}` : ""}`;
  const facts = {
    Address: address,
    Unrounded: value,
    Formula: formula,
    "In numbers": numbers,
    Workbook: cell,
    Source: source?.text,
    "Stated source": source?.stated,
  };
  return [
    `${label}: ${shown}`,
    ...columns(Object.entries(facts).flatMap(([name, text]) => (text ? [[name, text]] : []))),
  ];
}

export async function explain(
  filing: string,
  address: string,
  options: CommonOptions & { readonly depth?: number; readonly json?: boolean },
): Promise<number> {
  try {
    const { report } = await computed(filing, options);
    const explanation = explainCell(report.book, address, options.depth);
    const sources = explanation.sources.map(({ label, count, where }) => [
      where,
      `${label}${count > 1 ? ` (${count} values)` : ""}`,
    ]);
    const parts = [
      overrideLines(report),
      headLines(explanation),
      treeLines(explanation, ""),
      explanation.formula ? ["Inputs that it rests on", ...columns(sources)] : [],
    ];
    if (options.json) sayJson(explanation);
    else say(paragraphs(parts));
    return DONE;
  } catch (error) {
    refused(error, filing);
    return BAD_INPUT;
  }
}
