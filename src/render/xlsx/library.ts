/**
 * exceljs's streaming writer, made to hand its parts to our archive in place of a zip file of its own. exceljs writes
 * the workbook, its styles and strings, and all of a sheet but its rows. This rests on its private members, so its
 * version is pinned.
 */
import type { DataValidation, Style, Worksheet } from "exceljs";
import WorkbookWriter from "exceljs/lib/stream/xlsx/workbook-writer.js";
import type { Archive } from "../archive.js";

/** exceljs writes text, and buffers of its own that it goes on to reuse. */
type Written = string | { toBuffer(): Buffer };

/** What exceljs has written of a sheet since it was last taken. */
class SheetStream {
  private xml = "";

  constructor(
    readonly path: string,
    private readonly archive: Archive,
  ) {}

  write(written: Written): void {
    this.xml += typeof written === "string" ? written : written.toBuffer().toString();
  }

  take(): string {
    const { xml } = this;
    this.xml = "";
    return xml;
  }

  end(): void {
    this.archive.add(this.path, this.take());
  }

  pause(): void {}
}

/** What exceljs's sheet has and its typings lack. */
export interface StreamedSheet extends Worksheet {
  readonly stream: SheetStream;
  readonly dataValidations: { add(range: string, validation: DataValidation): void };
  readonly rowBreaks: { id: number; max: number; man: 1 }[];
  readonly _merges: string[];
  startedData: boolean;
  _writeColumns(): void;
  _writeOpenSheetData(): void;
}

export class ArchivedWorkbook extends WorkbookWriter {
  declare readonly styles: { addStyleModel(style: Partial<Style>): number };
  declare readonly sharedStrings: { add(text: string): number };
  /** exceljs keeps it under this name before it writes its first part, which it does while it is being constructed. */
  declare private readonly zipOptions: { archive: Archive };

  constructor(archive: Archive) {
    super({ zip: { archive } as object, useStyles: true, useSharedStrings: true });
  }

  get zip() {
    const append = (xml: string, { name }: { name: string }) =>
      this.zipOptions.archive.add(name.replace(/^\//, ""), xml);
    return { append, pipe() {} };
  }

  set zip(_unused) {}

  _openStream(path: string): SheetStream {
    return new SheetStream(path.slice(1), this.zipOptions.archive);
  }

  _finalize(): void {}
}
