/**
 * Makes the workbooks on a second thread while this one makes the PDFs. Formulas cannot cross threads, so that thread
 * reads and computes the filing again, which is only worth it for a small one. The bytes are the same either way.
 */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Worker } from "node:worker_threads";
import { type Rendered, render } from "../outputs.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { OUTPUT_KINDS, type RenderOptions } from "../render/files.js";
import type { Results } from "../results.js";
import type { Reply, Request } from "./workbook-worker.js";

const MOST_CELLS = 100_000;
const MOST_INPUT_BYTES = 2_000_000;

function isSmall({ filing, report }: Results): boolean {
  const cells = [...report.book.tables.values()].reduce((all, table) => all + table.columns.length * table.key.size, 0);
  return cells <= MOST_CELLS && filing.bytesRead <= MOST_INPUT_BYTES;
}

export class WorkbookThread {
  private worker: Worker | undefined;

  /** The thread starts now, so that it has loaded its libraries when the first filing is ready. */
  constructor(private readonly options: RenderOptions) {
    const { only = OUTPUT_KINDS } = options;
    if (!only.includes("pdf") || !only.includes("xlsx") || availableParallelism() < 2) return;
    this.worker = new Worker(join(PACKAGE_ROOT, "dist/cli/main.js")).on("error", () => this.close());
    // It keeps the process alive only while its answer is awaited.
    this.worker.unref();
  }

  async render(results: Results, request: Request): Promise<Rendered> {
    const { options } = this;
    if (!this.worker || !isSmall(results)) return render(results, options);
    const asked = this.workbooks(results, request);
    const only = (options.only ?? OUTPUT_KINDS).filter((kind) => kind !== "xlsx");
    // Even after a fault here the answer is awaited, or it would be taken for that of the next filing.
    const { files, diagnostics } = await render(results, { ...options, only }).finally(() => asked);
    const workbooks = (await asked) ?? (await render(results, { ...options, only: ["xlsx"] })).files;
    return { files: new Map([...files, ...workbooks]), diagnostics };
  }

  /** Nothing if the thread failed, or read other bytes than this one did because a file changed in between. */
  async workbooks({ filing }: Results, request: Request): Promise<Rendered["files"] | undefined> {
    if (!this.worker) return undefined;
    this.worker.postMessage(request);
    const [reply] = (await once(this.worker, "message").catch(() => [])) as [Reply?];
    return reply && isDeepStrictEqual(reply.inputs, filing.inputs) ? reply.files : undefined;
  }

  close(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}
