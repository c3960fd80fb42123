// Edits to the libraries that are joined into the command. Each saves time, and changes no byte of any output.
import { readFileSync } from "node:fs";

const EDITS = [
  {
    // pdfkit makes an array of bytes for each operator of a page. They are kept as text until the page is whole.
    file: /pdfkit[\\/]js[\\/]pdfkit\.js$/,
    changes: [
      ["chunk = fromBinaryString(chunk + '\\n');", "chunk += '\\n';"],
      [
        "this.buffer = concat(this.buffer);",
        `const isText = (chunk) => typeof chunk === "string";
        const chunks = this.buffer.every(isText) ? [this.buffer.join("")] : this.buffer;
        this.buffer = concat(chunks.map((chunk) => (isText(chunk) ? Buffer.from(chunk, "latin1") : chunk)));`,
      ],
    ],
  },
  {
    // A Word file is unzipped to be dated, and zipped again, so its first zip need not be compressed.
    file: /docx[\\/]dist[\\/]index\.mjs$/,
    changes: [['compression: "DEFLATE"\n', 'compression: "STORE"\n']],
  },
];

export const quickerLibraries = {
  name: "quicker-libraries",
  setup(bundler) {
    for (const { file, changes } of EDITS) {
      bundler.onLoad({ filter: file }, ({ path }) => {
        const source = readFileSync(path, "utf8");
        const lost = changes.find(([text]) => !source.includes(text));
        if (lost) return { warnings: [{ text: `${path} is left as it is, since it no longer has: ${lost[0]}` }] };
        return { contents: changes.reduce((edited, [text, quicker]) => edited.replace(text, quicker), source) };
      });
    }
  },
};
