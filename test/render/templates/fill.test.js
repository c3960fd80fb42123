import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { Diagnostics } from "../../../src/diagnostics/diagnostics.ts";
import { plainText } from "../../../src/render/document/elements.ts";
import { templatesOf } from "../../../src/render/document/templates/index.ts";
import { TemplateLibrary } from "../../../src/render/document/templates/library.ts";
import { placing } from "../../../src/render/document/templates/placing.ts";
import { quoting } from "../../../src/render/document/templates/quoting.ts";
import { Decimal, lift, RATIO } from "../../../src/sheet/index.ts";
import { Layout } from "../../../src/sheet/print/layout.ts";
import { codes, computed, folderWith, ROOT } from "../../support/filing.js";
import { PLAN } from "../pdf/printing.js";

const NAMES = {
  word: "outer",
  yes: true,
  no: false,
  absent: null,
  none: [],
  letters: ["a", "b", "c"],
  lines: [{ word: "inner" }, { word: null }],
  pair: { left: "L", right: "R" },
  one: "1",
  check: "a fact",
};

let report;
beforeAll(async () => {
  ({ report } = await computed(PLAN));
  report = { ...report, diagnostics: [{ message: "Odd data.", place: { file: "a.csv", line: 2 } }] };
  const { book } = report;
  book.figure("loss", "Loss", RATIO, lift(-1).over(8));
  book.figure("undefined", "Undefined", RATIO, lift(1).over(0));
  book.check({ id: "own.good", title: "Good", holds: true, otherwise: "fail", message: () => "It holds." });
  book.check({ id: "own.bad", title: "Bad", holds: false, otherwise: "warn", message: () => "It does not." });
});

function filled(template, files = {}, names = NAMES) {
  const diagnostics = new Diagnostics();
  const library = new TemplateLibrary(folderWith({ "trial.md": template, ...files }), diagnostics);
  const elements = templatesOf(report, new Layout(report.book), library, diagnostics)("trial", names);
  return { elements, diagnostics: diagnostics.all };
}

function elementsOf(...args) {
  const { elements, diagnostics } = filled(...args);
  expect(diagnostics).toEqual([]);
  return elements;
}

const textOf = (...args) =>
  elementsOf(...args)
    .map(({ spans }) => plainText(spans))
    .join("¶");

describe("Handlebars", () => {
  it.each([
    ["{{one}}{{one}}", "11"],
    ["<{{absent}}{{absent.deeper}}>", "<>"],
    ["{{#if no}}1{{else if none}}2{{else unless absent}}3{{/if}}", "3"],
    ["{{#each letters}}{{@index}}{{this}}{{#unless @last}}, {{/unless}}{{/each}}", "0a, 1b, 2c"],
    ["{{#each none}}x{{else}}empty{{/each}}{{#each absent}}x{{/each}}", "empty"],
    ["{{#each pair}}{{@key}}={{.}};{{/each}}", "left=L;right=R;"],
    ["{{#each lines}}({{word}}/{{../word}}/{{@root.one}}){{/each}}", "(inner/outer/1)(/outer/1)"],
    ["{{#each letters as |letter i|}}{{#with pair}}{{letter}}{{i}}{{left}}{{/with}}{{/each}}", "a0Lb1Lc2L"],
    ["{{#each letters}}{{#if @first}}{{filing.company.name}}{{/if}}{{/each}}", "Example Insurance Company"],
    ["a {{~word~}} b{{! unseen }}", "aouterb"],
    ["one\n{{#if no}}two{{/if}}\nthree", "one three"],
    ["one\n{{#if no}}\ntwo\n{{/if}}\n\nthree", "one¶three"],
    ["{{check}}", "a fact"],
  ])("%j gives %j", (template, text) => {
    expect(textOf(template)).toBe(text);
  });

  it("gives a partial its caller's names, a context and options, and can compute its name", () => {
    const files = { "p.md": "[{{word}} {{filing.title}}]", "q.md": "[{{left}}{{letter}}]" };
    const template =
      '{{> p}}{{> p word="own"}}{{> (join "p") lines.[0]}}{{#each letters as |letter|}}{{> q pair}}{{/each}}';
    expect(textOf(template, files)).toBe("[outer Test][own Test][inner Test][La][Lb][Lc]");
  });

  it.each(["{{word}}", "**a** _b_ `c`", "# a", "1. a", "> a", "<!-- a --> <br> &amp;", "a | b", "\ue0000\ue001"])(
    "leaves the value %j as text",
    (value) => {
      const [paragraph, table] = elementsOf("{{value}}\n\n| A | B |\n|--|--|\n| {{{value}}} | x |", {}, { value });
      expect(paragraph).toEqual({ kind: "paragraph", spans: [{ text: value }] });
      expect(table.rows[0].cells.map(plainText)).toEqual([value, "x"]);
    },
  );
});

describe("helpers", () => {
  it.each([
    ['{{figure "loss"}} {{magnitude "loss"}} {{figure "undefined"}}', "−12.5% 12.5% n/a"],
    ['{{figure (join "pricing.projection[" 2 "].claims")}}', "50"],
    ['{{exhibitNumber "pricing.anticipated"}}', "Exhibit\u00a02"],
    ['{{check "own.bad"}}', "It does not."],
    ['{{list letters}}; {{list "x" "y" conjunction="or"}}', "a, b and c; x or y"],
    ['{{date "2027-01-05"}}{{date absent}}', "January 5, 2027"],
    ['{{lookup pair "right"}}{{lookup letters 0}}', "Ra"],
    ['{{narrative absent "the scope"}} {{gap "a date"}}', "[To be supplied: the scope] [To be supplied: a date]"],
  ])("%s gives %j", (template, text) => {
    expect(textOf(template)).toBe(text);
  });

  it.each([
    ['exists "undefined"', 'exists "nothing"'],
    ['defined "loss"', 'defined "undefined"'],
    ['negative "loss"', 'negative "undefined"'],
    ['passed "own.good"', 'passed "own.bad"'],
    ["eq one 1", 'eq one "2"'],
    ["not none", "not letters"],
    ["and yes word", 'and (exists "nothing") (negative "nothing") nameless'],
    ['or yes (negative "nothing")', "or no absent"],
  ])("(%s) holds and (%s) does not", (holds, fails) => {
    expect(textOf(`{{#if (${holds})}}A{{/if}}{{#if (${fails})}}B{{/if}}`)).toBe("A");
  });

  it("narrative keeps the actuary's paragraphs", () => {
    expect(textOf('**Scope.** {{narrative text "it"}}', {}, { text: "One\nline.\n\nTwo." })).toBe(
      "Scope. One line.¶Two.",
    );
  });

  it("table places the columns asked for, and says where they are from", () => {
    const [table] = elementsOf('{{table "pricing.projection" columns="claims" notes=false}}');
    expect(table.title).toMatch(/\(from Exhibit\s3\)$/);
    expect(table.rows.map(({ cells }) => cells.join(" "))).toEqual(["1 40", "2 50", "3 60", "Total 150"]);
    expect(table.notes).toEqual([]);
  });

  it("table leaves out a column that is not for print, with its note", () => {
    const table = report.book.table("own", { title: "Own", key: ["key", "Key"], rows: [{ key: "a" }] });
    const first = table.input("first", "First", () => ({ value: new Decimal(4) }));
    table.column("double", "Double", first.times(2));
    table.column("triple", "Triple", first.times(3), { printed: false });
    const [{ columns, rows, notes }] = elementsOf('{{table "own"}}');
    expect(columns.map(({ heading }) => heading)).toEqual(["Key", "First", "Double"]);
    expect([rows[0].cells, notes]).toEqual([["a", "4", "8.0000"], ["(2) = (1) × 2"]]);
  });

  it("checks places those with a prefix, the worst first", () => {
    expect(elementsOf('{{checks "own."}}')[0].findings.map(({ title }) => title)).toEqual(["Bad", "Good"]);
    expect(elementsOf('{{checks "other" "own.g"}}')[0].findings.map(({ title }) => title)).toEqual(["Good"]);
  });

  it("checks adds the warnings about the data on request", () => {
    const messages = (template) => elementsOf(template)[0].findings.map(({ message }) => message);
    expect(messages('{{checks "own.g" warnings=true}}')).toEqual(["Odd data.", "It holds."]);
    expect(messages("{{checks}}")).toEqual(["It does not.", "It holds."]);
  });

  it("are all in the manual", () => {
    const manual = readFileSync(join(ROOT, "docs/templates.md"), "utf8");
    const documented = [...manual.slice(manual.indexOf("## Helpers")).matchAll(/^\| `(?:\{\{|\()(\w+)/gm)];
    const helpers = Object.keys({ ...quoting(report.book), ...placing(report, new Layout(report.book)) });
    expect(documented.map(([, name]) => name).sort()).toEqual(helpers.sort());
  });
});

describe("a fault is reported with its file and line", () => {
  it.each([
    ["{{wrod}}", "template-name", /no "wrod".*"word"/],
    ["{{#if wrod}}x{{/if}}", "template-name", /"wrod"/],
    ["{{#each leters}}x{{/each}}", "template-name", /"letters"/],
    ["{{list (join pair.lefy)}}", "template-name", /"pair.lefy".*"left"/],
    ["{{list letters conjunction=wrod}}", "template-name", /"wrod"/],
    ["{{#with pair}}{{this.word}}{{/with}}", "template-name", /left, right/],
    ["{{#if (and yes wrod)}}x{{/if}}", "template-name", /"wrod"/],
    ["{{> parts/gap what=wrod}}", "template-name", /"wrod"/],
    ["{{> parts/gap wrod}}", "template-name", /"wrod"/],
    ["{{@index}}", "template-name", /"@index"/],
    ["{{../word}}", "template-name", /"..\/word"/],
    ["{{word.constructor.name}}", "template-name", /constructor/],
    ['{{lookup pair "__proto__"}}', "template-name", /__proto__/],
    ['{{figur "loss"}}', "template-helper", /"figur".*"figure"/],
    ["{{#if (word 1)}}x{{/if}}", "template-helper", /"word"/],
    ["{{#letters}}x{{/letters}}", "template-helper", /"#letters"/],
    ["{{log word}}", "template-helper", /"log"/],
    ['{{figure "pricing.anticipated_loss_ration"}}', "template-address", /pricing.anticipated_loss_ratio\b/],
    ['{{#if (negative "nothing")}}x{{/if}}', "template-address", /"nothing"/],
    ['{{chart "nothing"}}', "template-id", /no chart "nothing"/],
    ['{{table "pricing.projection" columns="clams"}}', "template-id", /"clams".*claims/s],
    ["{{figure}}", "template-usage", /cannot take 0 arguments/],
    ['{{figure "loss" places=2}}', "template-usage", /no option "places"/],
    ["{{figure absent}}", "template-usage", /absent in this filing/],
    ['{{date "soon"}}', "template-usage", /not a date/],
    ["{{yes}}", "template-usage", /#if yes/],
    ["{{letters}}", "template-usage", /#each letters/],
    ["{{#each word}}x{{/each}}", "template-usage", /needs a list/],
    ["{{#if yes no}}x{{/if}}", "template-usage", /one argument/],
    ['{{#*inline "a"}}x{{/inline}}', "template-usage", /inline/],
    ["{{> (not yes)}}", "template-usage", /not text/],
    ["{{> parts/gaps}}", "template-missing", /"parts\/gap"/],
    ["{{> trial}}{{#if yes}}{{> trial}}{{/if}}", "template-circular", /includes itself/],
    ["{{#if yes}}x{{/each}}", "template-syntax", /ended by/],
    ["{{word}", "template-syntax", /not Handlebars/],
  ])("%s", (template, code, message) => {
    const { diagnostics } = filled(`First line.\n\n${template}`);
    expect([...new Set(codes(diagnostics))]).toEqual([code]);
    expect(diagnostics[0].message).toMatch(message);
    expect(diagnostics[0].place).toMatchObject({
      file: expect.stringMatching(/trial\.md$/),
      line: 3,
      excerpt: template,
    });
  });

  it("all in one run, each once, and in a partial at the partial's line", () => {
    const { diagnostics } = filled("{{#each letters}}{{a}}{{/each}}\n  {{> p}}\n{{b}}", { "p.md": "\n\n\nsee {{c}}" });
    const places = diagnostics.map(({ place }) => `${place.file.split(/[\\/]/).at(-1)}:${place.line}:${place.column}`);
    expect(places.sort()).toEqual(["p.md:4:5", "trial.md:1:18", "trial.md:3:1"]);
  });
});
