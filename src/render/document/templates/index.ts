/** The templates of one report, ready to be filled. */
import type { Diagnostics } from "../../../diagnostics/diagnostics.js";
import type { Layout } from "../../../sheet/print/layout.js";
import type { Report } from "../../report.js";
import type { Element } from "../elements.js";
import { Filler } from "./fill.js";
import type { TemplateLibrary } from "./library.js";
import { placing } from "./placing.js";
import { quoting } from "./quoting.js";
import type { Names } from "./scope.js";

/** Fills the template of that name. It reads `filing`, and the names that it is given. */
export type Templates = (template: string, names?: Names) => Element[];

export function templatesOf(
  report: Report,
  layout: Layout,
  library: TemplateLibrary,
  diagnostics: Diagnostics,
): Templates {
  const fill: Templates = (template, names) => filler.fill(template, { filing: report.facts, ...names });
  const filler: Filler = new Filler(
    library,
    { ...quoting(report.book), ...placing(report, layout, fill) },
    diagnostics,
  );
  return fill;
}
