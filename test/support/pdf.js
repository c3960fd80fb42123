import { getDocumentProxy } from "unpdf";

/** The reader takes over the bytes that it is given, so it gets a copy. */
export const openPdf = (bytes) => getDocumentProxy(Uint8Array.from(bytes), { verbosity: 0 });

async function readPages(bytes) {
  const pdf = await openPdf(bytes);
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    pages.push({ view: page.view, items: (await page.getTextContent()).items });
  }
  await pdf.destroy();
  return pages;
}

const read = new WeakMap();
const pagesOf = (bytes) => read.get(bytes) ?? read.set(bytes, readPages(bytes)).get(bytes);

/** The text of each page, with every run of white space as one space. */
export async function pdfPages(bytes) {
  const textOf = ({ items }) => items.map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join("");
  return (await pagesOf(bytes)).map((page) => textOf(page).replace(/\s+/g, " ").trim());
}

export const pdfText = async (bytes) => (await pdfPages(bytes)).join(" ");

/** Each page's size, and each piece of text on it with its box, in points from the top left corner. */
export async function pdfBoxes(bytes) {
  return (await pagesOf(bytes)).map(({ view: [, , width, height], items }) => {
    const boxes = items
      .filter(({ str }) => str.trim())
      .map(({ str: text, width: length, transform: [a, b, , , x, y] }) => {
        const [size, baseline] = [Math.hypot(a, b), height - y];
        return Math.abs(b) > Math.abs(a)
          ? { text, size, left: x - size * 0.7, right: x, top: baseline - length, bottom: baseline }
          : { text, size, left: x, right: x + length, top: baseline - size * 0.7, bottom: baseline };
      });
    return { width, height, boxes };
  });
}

const overlap = (a, b) =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5 &&
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5;

/** Text that lies outside the margins, is too small to read, or is printed over other text. */
export async function layoutFaults(bytes) {
  return (await pdfBoxes(bytes)).flatMap(({ width, height, boxes }, page) => {
    const side = (width > height ? 45 : 54) - 1;
    return boxes.flatMap((box, i) => {
      const under = boxes.slice(0, i).find((other) => overlap(box, other));
      const outside = box.left < side || box.right > width - side || box.top < 24 || box.bottom > height - 24;
      const fault =
        (outside && "is outside") || (box.size < 6 && "is too small") || (under && `is over "${under.text}"`);
      return fault ? [`page ${page + 1}: "${box.text}" ${fault}`] : [];
    });
  });
}

/** Every bookmark in order, with its depth and the number of its page. */
export async function pdfBookmarks(bytes) {
  const pdf = await openPdf(bytes);
  const flat = (items, depth) => items.flatMap((item) => [{ ...item, depth }, ...flat(item.items, depth + 1)]);
  const described = async ({ title, depth, dest }) => ({ title, depth, page: (await pdf.getPageIndex(dest[0])) + 1 });
  return Promise.all(flat((await pdf.getOutline()) ?? [], 0).map(described));
}
