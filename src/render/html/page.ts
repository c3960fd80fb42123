/** `review.html`: the sections, the traces, the script and the style in one file that asks for nothing else. */
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { Layout } from "../../sheet/print/layout.js";
import { Assembly } from "../document/assembly.js";
import type { Logo } from "../document/logo.js";
import type { Report } from "../report.js";
import { statusOf } from "../status.js";
import { SCRIPT, STYLE } from "./assets.js";
import type { PageData } from "./data.js";
import { flowOf } from "./flow.js";
import { html, Markup } from "./markup.js";
import { type Section, sectionsOf } from "./review.js";
import type { Standing } from "./standing.js";
import { Traces } from "./traces.js";

const VERDICTS = { pass: "Passes", warn: "Warnings", fail: "Fails" } as const;
const MEDIA = { svg: "svg+xml", png: "png", jpg: "jpeg" } as const;

const digest = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The browser runs this script and no other, and fetches nothing. */
const POLICY = `default-src 'none'; script-src ${digest(SCRIPT)}; style-src ${digest(STYLE)}; img-src data:; base-uri 'none'; form-action 'none'`;

const logoOf = ({ kind, bytes }: Logo) =>
  html`<img class="logo" alt="" src="data:image/${MEDIA[kind]};base64,${bytes.toString("base64")}">`;

function sectionOf({ id, label, title, basis, working, body, repeated }: Section, traces: Traces): Markup {
  const above = label && html`<span class="label">${label}${working && " · not filed"}</span> `;
  const heading = html`<h2 tabindex="-1">${above}${title}</h2>${basis && html`<p class="basis">${basis}</p>`}`;
  const link =
    repeated && html`<p>Its figures are the same as <a href="../review.html#${id}">those for all the states</a>.</p>`;
  return html`<section id="${id}">${heading}\n${flowOf(body, traces)}${link}</section>\n`;
}

function navigationOf(sections: readonly Section[], { packages = [], above }: Standing): Markup {
  const entries = sections.map(
    ({ id, label, title }) =>
      html`<li><a href="#${id}">${label && html`<b>${label.replace(/^\D+/, "")}</b> `}<span>${title}</span></a></li>`,
  );
  const states = packages.map(({ code, name }) => html`<a href="${code}/review.html" title="${name}">${code}</a> `);
  const others = [
    states.length > 0 && html`<p class="label">Each state's page</p><p class="states">${states}</p>`,
    above && html`<p class="states"><a href="../review.html">All the states</a></p>`,
  ];
  return html`<nav aria-label="Contents"><ul>${entries}</ul>${others}</nav>`;
}

function bannerOf(report: Report, logo: Logo | undefined): Markup {
  const status = statusOf(report);
  const about = [report.author, report.subject, report.date].filter(Boolean).join(" · ");
  return html`<header>${logo && logoOf(logo)}<div><h1>${report.title}</h1><p>${about}</p></div>
<span class="badge ${status}" id="verdict">${VERDICTS[status]}</span>
<search hidden><input type="search" placeholder="Search words, figures, addresses  ( / )" aria-label="Search" role="combobox" aria-expanded="false" aria-controls="found" autocomplete="off" spellcheck="false"><ul id="found" role="listbox" aria-label="Found" hidden></ul></search></header>`;
}

/** `filed` puts the filed documents together. The page's own text is for the working audience. */
export function reviewPage(filed: Assembly, standing: Standing, templates?: string): Uint8Array {
  const { report, diagnostics } = filed;
  const layout = new Layout(report.book, "working");
  const sections = sectionsOf(new Assembly(report, layout, { templates, diagnostics }), filed, standing);
  const traces = new Traces(layout, filed.layout);
  const body = sections.map((section) => sectionOf(section, traces));
  const data: PageData = {
    options: [
      ...(standing.state ? ["--state", standing.state] : []),
      ...report.overrides.flatMap(({ path, value }) => ["--set", `${path}=${value}`]),
    ],
    ...traces.data(standing.above ? "state" : "first"),
  };
  const packed = deflateSync(JSON.stringify(data), { level: 4 }).toString("base64");
  const page = html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="generator" content="ratefile">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Review: ${[report.title, report.subject].filter(Boolean).join(" · ")}</title>
<link rel="icon" href="data:,">
<style>${new Markup(STYLE)}</style></head>
<body><a class="skip" href="#${sections[0]?.id}">Skip to the review</a>
${bannerOf(report, filed.logo)}
${navigationOf(sections, standing)}
<main>${body}</main>
<aside aria-label="Trace" hidden></aside>
<script type="application/octet-stream" id="traces">${new Markup(packed)}</script>
<script>${new Markup(SCRIPT)}</script>
</body></html>
`;
  return new TextEncoder().encode(page.text);
}
