import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { SMALL, SMALL_DATA, standard } from "../../support/command.js";
import { example, filingWith, folderWith } from "../../support/filing.js";
import { hasChromium, launch } from "./chromium.js";
import { MARKUP, pagesOf } from "./pages.js";

describe.skipIf(!hasChromium)("in Chromium", () => {
  let browser;
  let small;
  let page;
  /** Errors, and requests for anything but the page itself. */
  let faults;

  const saved = async (filing, options) =>
    pathToFileURL(join(folderWith((await pagesOf(filing, options)).pages), "review.html")).href;

  async function visit(url, options) {
    page = await browser.newPage({ viewport: { width: 1440, height: 900 }, offline: true, ...options });
    faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => request.url() === url.split("#")[0] || faults.push(request.url()));
    await page.goto(url);
  }

  const soon = (read) => expect.poll(read, { timeout: 20_000 });
  const panel = () => page.locator("aside").innerText();
  const focused = () => page.locator(":focus").innerText();
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  async function search(query) {
    await press("/");
    await page.keyboard.insertText(query);
    await page.locator("#found li").first().waitFor();
  }

  beforeAll(async () => {
    browser = await launch();
    small = await saved(filingWith(SMALL + standard("65%"), SMALL_DATA));
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  afterAll(() => browser?.close());

  it("follows a click from a result down to a file and line, and back", async () => {
    await visit(small);
    await page.locator("#part-1 td button", { hasText: "60.0%" }).first().click();
    await soon(panel).toContain("= $1,200 / $2,000");
    expect(await panel()).toContain("= present value of claims / present value of premiums");
    expect(await panel()).toMatch(/![A-Z]+\d+ in workbook\.xlsx/);
    expect(await panel()).toMatch(/every input under it[\s\S]*costs\.csv:2 to costs\.csv:3/i);
    expect(await page.locator("main button.read").allInnerTexts()).toContain("$1,200");
    for (let steps = 0; steps < 20 && !(await page.locator("aside .source").count()); steps++)
      await page.locator("aside .entry").first().click();
    expect(await page.locator("aside .source").innerText()).toMatch(/^(filing\.yaml|costs\.csv):\d+$/);
    await page.locator("aside .trail button").first().click();
    await soon(() => page.locator("aside .value").innerText()).toBe("60.0%");
  });

  it("works by keyboard alone", async () => {
    await visit(small);
    await press("Tab");
    expect(await focused()).toBe("Skip to the review");
    await press("Enter", "Tab", "Enter");
    await soon(() => page.locator("aside .value").allInnerTexts()).toEqual(["fail"]);
    await press("Escape");
    expect([await page.locator("aside").isHidden(), await focused()]).toEqual([true, "FAIL"]);

    await search("pricing.anticipated_loss_ratio");
    await press("Enter");
    await soon(focused).toBe("Anticipated loss ratio");
    await press("ArrowDown", "ArrowDown", "Enter");
    expect(await focused()).toBe("Present value of premiums");
    await press("Backspace");
    await soon(focused).toMatch(/^Present value of premiums\s+\$2,000$/);
    await press("Escape", "]");
    expect(await focused()).toMatch(/^exhibit 1/i);
  });

  it("makes a table one stop for Tab, with arrows inside it", async () => {
    await visit(small);
    const table = page.locator('[id="exhibit-pricing.projection"] table').first();
    const inRow = (row) => table.locator("tbody tr").nth(row).locator("button");
    const isFocused = (button) => button.evaluate((element) => element === document.activeElement);
    await inRow(0).first().focus();
    await press("ArrowRight", "ArrowDown");
    expect(await isFocused(inRow(1).nth(1))).toBe(true);
    await press("End", "ArrowUp");
    expect(await isFocused(inRow(0).last())).toBe(true);
    expect(await table.locator('button:not([tabindex="-1"])').count()).toBe(1);
  });

  it("finds words, values without their commas, and a file's line", async () => {
    await visit(small);
    const first = () => page.locator("#found li").first().innerText();
    for (const [query, found] of [
      ["company target", /Company target/],
      ["$1200", /\$1,200/],
      ["costs.csv:3", /70/],
      ["no such words", /Nothing on this page matches/],
    ]) {
      await search(query);
      await soon(first).toMatch(found);
      await press("Escape", "Escape");
    }
  });

  it("opens at the cell that a link names, and searches for one that it lacks", async () => {
    await visit(`${small}#=pricing.premium_value`);
    await soon(panel).toContain("$2,000");
    await page.locator("aside .entry").first().click();
    const [link, shown] = [page.url(), await page.locator("aside h2").innerText()];
    await page.goto("about:blank");
    await page.goto(link);
    await soon(() => page.locator("aside h2").allInnerTexts()).toEqual([shown]);
    await page.goto(`${small}#=premium_val`);
    await soon(() => page.locator("#found").innerText()).toContain("Present value of premiums");
  });

  it("can be read without its script", async () => {
    await visit(small, { javaScriptEnabled: false });
    expect(await page.locator("main").innerText()).toMatch(/1 of 1 check fails[\s\S]*Anticipated loss ratio\s+60\.0%/);
  });

  it("shows markup in titles, narrative, classes, sources, overrides and file names as text", async () => {
    const file = process.platform === "win32" ? "a&amp;b.csv" : "<img src=x onerror=alert(1)>.csv";
    const filing = {
      format: 1,
      title: MARKUP,
      company: { name: MARKUP },
      states: ["OH"],
      standards: { OH: { minimum_loss_ratio: "50%", citation: MARKUP } },
      assumptions: { base: { interest: { value: "1%", source: MARKUP }, claim_cost: { file } } },
      pricing: {
        assumptions: "base",
        by: ["plan"],
        cells: [MARKUP, "B"].map((plan) => ({ plan, issue_age: 40, to_age: 42, policies: 10, premium: 100 })),
      },
      narrative: { scope: `Scope ${MARKUP}` },
    };
    const folder = folderWith({ "filing.yaml": JSON.stringify(filing, null, 1), [file]: SMALL_DATA["costs.csv"] });
    await visit(await saved(folder, { set: { "narrative.benefits": `Set ${MARKUP}` } }));
    expect(await page.locator("h1").innerText()).toBe(MARKUP);
    const text = await page.locator("main").innerText();
    for (const each of [`Scope ${MARKUP}`, `Set ${MARKUP}`, file]) expect(text).toContain(each);
    expect(await page.locator("main tbody th", { hasText: MARKUP }).count()).toBeGreaterThan(0);
    await search("onerror");
    expect(await page.locator("#found").innerText()).toContain(MARKUP);
    await page.locator("#part-1 td button").first().click();
    await soon(panel).toContain(`${file}:2`);
    await search("assumptions.base.interest");
    await press("Enter");
    await soon(panel).toContain(`Stated source: ${MARKUP}`);
    expect([await page.locator("img").count(), await page.locator("script").count()]).toEqual([0, 2]);
    expect(await page.title()).toContain(`Review: ${MARKUP}`);
  });

  it("keeps a wide table within the window, with its stubs in view", async () => {
    await visit(await saved(example("annual-statement")), { viewport: { width: 1000, height: 700 } });
    const room = page.locator('[id="exhibit-schedule_h.part1"] .scroll').first();
    await room.locator("tbody tr").nth(2).locator("button").first().focus();
    await press("End");
    expect(await room.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
    const [stub, frame] = [await room.locator("tbody th").first().boundingBox(), await room.boundingBox()];
    expect(stub.x).toBeCloseTo(frame.x, 0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(1000);
  });
});
