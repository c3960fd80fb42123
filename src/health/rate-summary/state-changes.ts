/** The states side by side: what each has had, what each is asked for, and the two together. */
import type { Declaring } from "../../filing/index.js";
import { DATE, dateConstant, type Formula, type Table, undefinedValue, zero } from "../../sheet/index.js";
import { CHANGE } from "../revision/request.js";
import { type Revision, revision } from "../revision/section.js";

export function declareStateChanges({ book, states, inState }: Declaring): Table {
  const views = states.map(inState);
  const rows = views.flatMap((state) => {
    const revised = state.resultOf(revision);
    return revised ? [{ key: state.code, label: state.name, revised }] : [];
  });
  const table = book.table("revision.state_changes", { title: "Rate changes by state", key: ["state", "State"], rows });
  const column = (id: string, label: string, pick: (revised: Revision) => Formula, format = CHANGE) =>
    table.column(
      id,
      label,
      table.byRow(({ revised }) => pick(revised)).worded("the state's own, as its package has it"),
      { format },
    );
  const orNone = ({ config }: Revision, value: Formula) => (config.history ? value : undefinedValue);
  column("effective", "Effective", ({ timeline }) => dateConstant(timeline.effective), DATE);
  column("earlier_changes", "Earlier changes", (revised) => revised.restatement?.earlier ?? orNone(revised, zero));
  column("increase", "Requested change", ({ request }) => request.increase);
  column(
    "cumulative_change",
    "All together",
    (revised) => revised.restatement?.cumulative ?? orNone(revised, revised.request.increase),
  );
  return table;
}
