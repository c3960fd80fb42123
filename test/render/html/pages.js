/** Review pages, and what they carry. */
import { inflateSync } from "node:zlib";
import { compute, load, render } from "../../../src/index.ts";

/** The results of the filing in a folder, and its pages as text by their paths. */
export async function pagesOf(folder, { set, state, templates } = {}) {
  const results = compute(await load(folder, { set }), { state });
  const { files } = await render(results, { only: ["html"], templates });
  return {
    results,
    pages: Object.fromEntries([...files].map(([name, bytes]) => [name, Buffer.from(bytes).toString()])),
  };
}

export const dataOf = (page) => JSON.parse(inflateSync(Buffer.from(/id="traces">([^<]*)/.exec(page)[1], "base64")));

export const sectionOf = (page, id) => page.split(`<section id="${id}">`)[1]?.split("</section>")[0];

/** Each number that is printed, as its cell's position and its text. */
export const buttonsOf = (page) =>
  [...page.matchAll(/<button value="(\d+)">([^<]*)/g)].map(([, id, text]) => ({ id: Number(id), text }));

export const MARKUP = `</script><img src=x onerror="document.title='ran'">&amp;`;
