import { describe, expect, it } from "vitest";
import { compute, load, render } from "../../../src/index.ts";
import { codes, computed, folderWith } from "../../support/filing.js";
import { layoutFaults, openPdf, pdfPages, pdfText } from "../../support/pdf.js";
import { documentText } from "../document-text.js";
import { PLAN, times } from "./printing.js";

const NEW_FORM = {
  ...PLAN,
  format: 1,
  title: "Test",
  company: { name: "Example Insurance Company" },
  states: "AZ",
  form: { number: "H-1", coverage: "accident", renewability: "GR", average_annual_premium: 500 },
};

async function resultsOf(changes, set) {
  const folder = folderWith({ "filing.yaml": JSON.stringify({ ...NEW_FORM, ...changes }, null, 1) });
  return compute(await load(folder, { set }));
}

async function rendered(changes, { set, templates } = {}) {
  const options = { only: ["pdf"], templates: templates && folderWith(templates) };
  const { files, diagnostics } = await render(await resultsOf(changes, set), options);
  expect([...files.keys()].sort()).toEqual(["exhibits.pdf", "handout.pdf", "memorandum.pdf"]);
  return { files, diagnostics };
}

describe("a filing's text", () => {
  it.each(["=1+1", "{{x}}", "*A* <b>", "O'Neil & Søn", "[a](b) `c` | d \\ &amp; # _e_ Ωж"])(
    "%s prints as typed on every page",
    async (name) => {
      const changes = { title: `T ${name}`, company: { name }, form: { ...NEW_FORM.form, number: name } };
      const { files, diagnostics } = await rendered({ ...changes, narrative: { scope: `Scope ${name}` } });
      expect(diagnostics).toEqual([]);
      for (const bytes of files.values()) {
        for (const page of await pdfPages(bytes)) expect(page).toContain(`${name} Form ${name}`);
        expect((await (await openPdf(bytes)).getMetadata()).info.Author).toBe(name);
      }
      expect(await pdfText(files.get("handout.pdf"))).toContain(`T ${name} Summary`);
      expect(await pdfText(files.get("memorandum.pdf"))).toContain(`Scope ${name}`);
    },
  );

  it("stays on the page however long it is", async () => {
    const [name, title] = ["Mutual Benefit Assurance ".repeat(14).trim(), "Title".repeat(60)];
    const { files } = await rendered({ title, company: { name }, form: { ...NEW_FORM.form, number: "F".repeat(200) } });
    for (const [file, bytes] of files) {
      expect(await layoutFaults(bytes), file).toEqual([]);
      expect(await pdfText(bytes)).toContain(name);
    }
    expect((await pdfText(files.get("exhibits.pdf"))).replaceAll(" ", "")).toContain(title);
  });

  it("warns once of the characters that the font lacks, and marks their places", async () => {
    const { files, diagnostics } = await rendered({ company: { name: "東京 Mutual → West" } });
    expect(codes(diagnostics)).toEqual(["glyph-missing"]);
    expect(diagnostics[0].message).toMatch(/東 \(U\+6771\).*京 \(U\+4EAC\).*→ \(U\+2192\).*"東京 Mutual → West"/);
    expect(await pdfText(files.get("handout.pdf"))).toContain("\ufffd\ufffd Mutual \ufffd West");
  });

  it("needs no warning for combining accents, odd spaces or invisible characters", async () => {
    const { files, diagnostics } = await rendered({ company: { name: "Cafe\u0301\u202fRe\u00adinsurance\u200b\tCo" } });
    expect(diagnostics).toEqual([]);
    expect(await pdfText(files.get("handout.pdf"))).toContain("Café Reinsurance Co");
  });
});

describe("disclosures", () => {
  it("a value set on the command line opens every document, and is noted on every page", async () => {
    const { files } = await rendered({}, { set: { "assumptions.pricing.interest": "4%" } });
    for (const bytes of files.values()) {
      const pages = await pdfPages(bytes);
      expect(pages[0]).toMatch(/Values set on the command line.*Interest rate \(pricing\): 4%/);
      for (const page of pages) expect(page).toContain("Inputs overridden");
    }
    expect(await pdfText((await rendered({})).files.get("exhibits.pdf"))).not.toMatch(/command line|overridden/);
  });

  it("a rate that is overridden is shown with the value that it replaces", async () => {
    const assumptions = { pricing: { interest: "0%", claim_cost: { file: "rates.csv", override: { 41: 51.2 } } } };
    const results = await computed({ ...PLAN, assumptions }, { "rates.csv": "age,rate\n40,40\n41,5120\n42,60\n" });
    expect(documentText(results, "exhibits")).toMatch(/41[^.]{0,60}(5,?120.{0,40}51\.2|51\.2.{0,40}5,?120)/);
  });

  it("the creation date is the filing's", async () => {
    const { files } = await rendered({ date: "2026-03-31" });
    expect((await (await openPdf(files.get("exhibits.pdf"))).getMetadata()).info.CreationDate).toMatch(/^D:20260331/);
  });
});

describe("the handout", () => {
  const failing = { assumptions: { pricing: { interest: "0%", claim_cost: 5 } } };
  const handoutOf = async (request) => {
    const wording = Object.fromEntries(
      ["pricing", "standards", "new-form"].map((name) => [`handout/${name}.md`, request]),
    );
    const { files, diagnostics } = await rendered(failing, { templates: wording });
    const pages = await pdfPages(files.get("handout.pdf"));
    expect(pages.length).toBeLessThanOrEqual(2);
    expect(pages[0]).toMatch(/1 check fails\. .*The request\./);
    return { text: pages.join(" "), codes: codes(diagnostics).filter((code) => code !== "template-unused") };
  };

  it("shortens a long request, and says where the rest is", async () => {
    const { text, codes } = await handoutOf(`The request.\n\n${times(90, (i) => `Paragraph ${i}.\n\n`).join("")}`);
    expect(codes).toEqual([]);
    expect(text).toMatch(/The exhibits give the full account.*Key figures/);
  });

  it("that cannot be shortened is cut with a warning, and says so on its pages", async () => {
    const { text, codes } = await handoutOf(`The request. ${"More words. ".repeat(1500)}`);
    expect(codes).toEqual(["handout-cut"]);
    expect(text).toContain("Cut short: see the exhibits · Page 2 of 2");
  });

  it("leaves out its passing checks to save a second page", async () => {
    const results = await computed(PLAN);
    for (const id of ["a", "b", "c", "d"])
      results.report.book.check({ id, title: `Test ${id}`, holds: true, otherwise: "fail", message: () => "Met." });
    const pagesWith = async (paragraphs) => {
      const templates = folderWith({
        "handout.md": `# T\n\n${"Words.\n\n".repeat(paragraphs)}{{findings}}{{#if moreFindings}}More.{{/if}}`,
      });
      return pdfPages((await render(results, { only: ["pdf"], templates })).files.get("handout.pdf"));
    };
    expect(await pagesWith(5)).toEqual([expect.stringContaining("Test d")]);
    expect(await pagesWith(34)).toEqual([expect.stringContaining("More.")]);
  });

  it("lists a few values set on the command line, and counts the rest", async () => {
    const items = ["scope", "benefits", "marketing", "data", "trend", "limits", "reliance", "conflicts"];
    const set = Object.fromEntries(items.map((item) => [`narrative.${item}`, "None"]));
    const results = await resultsOf({}, set);
    expect(documentText(results, "handout")).toContain("And 2 more, which the exhibits list");
    expect(documentText(results, "exhibits").match(/Text of the memorandum, \w+: None/g)).toHaveLength(8);
  });
});
