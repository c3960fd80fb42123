/**
 * Finds what one book has in common with another, its model, so that it need not be computed or written again.
 * A series is the twin of the model's series of the same name if each row has the same term or given value, and all
 * that it reads are twins too. That is read from the formulas themselves, so no section has to promise it.
 */
import type { Book } from "./book.js";
import { Column } from "./column.js";
import { type Shape, shapeOf, sourcesIfShaped } from "./formulas/shape.js";
import type { Series } from "./formulas/term.js";

type Model = Pick<Book, "inputs" | "figures" | "tables" | "twins">;

/** A model serves many books. */
const modelShapes = new WeakMap<Series, Shape>();

function modelShapeOf(series: Series): Shape {
  const shape = modelShapes.get(series) ?? shapeOf(series);
  modelShapes.set(series, shape);
  return shape;
}

export class Twins {
  private readonly verdicts = new Map<Series, boolean>();
  /** What each series reads, if it has its namesake's shape. */
  private readonly readings = new Map<Series, readonly Series[]>();
  private searching = false;

  /** With no model, the book is the model of others, and each series stands for itself. */
  constructor(private readonly model?: Model) {}

  /** The same for a model and for all the books that follow it. */
  get first(): Twins {
    return this.model?.twins?.first ?? this;
  }

  /** The model's series that this one repeats. */
  of(series: Series): Series | undefined {
    if (!this.model) return series;
    return (this.verdicts.get(series) ?? this.search(series)) ? this.namesakeOf(series) : undefined;
  }

  /** What a twin reads directly, in the same order as the model's does. */
  sourcesOf(twin: Series): readonly Series[] {
    return this.readings.get(twin) ?? modelShapeOf(twin).sources;
  }

  private namesakeOf(series: Series): Series | undefined {
    const { inputs, figures, tables } = this.model as Model;
    if (!(series instanceof Column)) return (series.role === "input" ? inputs : figures).get(series.addressAt(0));
    const table = tables.get(series.table.id);
    return series === series.table.key ? table?.key : table?.columns.find(({ id }) => id === series.id);
  }

  private read(series: Series): readonly Series[] | undefined {
    const known = this.readings.get(series);
    if (known) return known;
    const namesake = this.namesakeOf(series);
    if (namesake?.size !== series.size) return undefined;
    const shape = modelShapeOf(namesake);
    const sources = sourcesIfShaped(series, shape);
    if (!sources?.every((source, at) => this.namesakeOf(source) === shape.sources[at])) return undefined;
    this.readings.set(series, sources);
    return sources;
  }

  /** Columns may read one another in a circle, so this goes through all that a series reaches, and does not recurse. */
  private search(series: Series): boolean {
    // Making a term can ask for a value, which is then computed in the plain way.
    if (this.searching) return false;
    this.searching = true;
    try {
      const reached = new Set([series]);
      for (const each of reached) {
        const sources = this.verdicts.get(each) === false ? undefined : this.read(each);
        if (!sources) {
          this.verdicts.set(each, false).set(series, false);
          return false;
        }
        for (const source of sources) if (!this.verdicts.get(source)) reached.add(source);
      }
      for (const each of reached) this.verdicts.set(each, true);
      return true;
    } catch {
      // Some row reads a column that is yet to be declared. A real fault is met again when that row is computed.
      return false;
    } finally {
      this.searching = false;
    }
  }
}
