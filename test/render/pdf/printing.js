import { Diagnostics } from "../../../src/diagnostics/diagnostics.ts";
import { renderDocument } from "../../../src/render/pdf/documents.ts";
import { Layout } from "../../../src/sheet/print/layout.ts";
import { computed, folderWith } from "../../support/filing.js";
import { pdfBoxes } from "../../support/pdf.js";

/** Three policy years with no decrements or interest: claims of 150 on premiums of 300. */
export const PLAN = {
  assumptions: { pricing: { interest: "0%", claim_cost: [40, 50, 60] } },
  pricing: { assumptions: "pricing", cells: [{ issue_age: 40, to_age: 43, policies: 1, premium: 100 }] },
};

export const times = (count, each) => Array.from({ length: count }, (_, i) => each(i));

export const pipeTable = (headings, rows) =>
  [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");

/** A document made from one template, for the plan or for another report. */
export async function printed(template, { files, report, blocks } = {}) {
  const diagnostics = new Diagnostics();
  const templates = folderWith({ "trial.md": template, ...files });
  const subject = report ?? (await computed(PLAN)).report;
  const document = { template: "trial", file: "trial.pdf", title: "Trial", blocks };
  const bytes = await renderDocument(subject, new Layout(subject.book), document, { templates, diagnostics });
  return { bytes, diagnostics: diagnostics.all };
}

/** How far down each page its text reaches, as a share of the room between the margins. */
export async function pageShares(bytes) {
  return (await pdfBoxes(bytes)).map(({ height, boxes }) => {
    const lowest = Math.max(...boxes.map(({ bottom }) => (bottom < height - 46 ? bottom : 0)));
    return (lowest - 60) / (height - 108);
  });
}
