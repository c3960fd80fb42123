/** Each `--set` as it was read. A batch file drops a percent sign, and 0.5% must not become 50% unnoticed. */
import { dotted } from "../filing/tree.js";
import type { Report } from "../render/report.js";
import { formatValue } from "../sheet/values/format.js";

export function overrideLines({ book, overrides }: Report): string[] {
  return overrides.map(({ path, value }) => {
    const input = book.inputs.get(dotted(path));
    const line = `  with ${path} set to ${value}`;
    if (!input?.value || input.format.kind === "date") return line;
    if (input.format.kind === "percent")
      return value.includes("%") ? line : `${line}, read as ${input.value.times(100)}%`;
    return input.value.toFixed() === value ? line : `${line}, read as ${formatValue(input.value, input.format)}`;
  });
}
