/** The other side of `second-thread.ts`. At a fault it stops work; the main thread then meets it too, and reports it. */
import { isDeepStrictEqual } from "node:util";
import { type MessagePort, parentPort } from "node:worker_threads";
import { compute, type InputFile, type LoadOptions, load, type Rendered } from "../index.js";
import { shelfOf } from "../render/xlsx/kept.js";
import { claim, doJob, type Job } from "./jobs.js";

export interface Request {
  readonly filing: string;
  readonly set: LoadOptions["set"];
  readonly state: string | undefined;
  readonly templates: string | undefined;
  /** As the main thread read them. A file may have changed since. */
  readonly inputs: readonly InputFile[];
  readonly jobs: readonly Job[];
  readonly claims: Int32Array;
  /** Takes the replies, and is closed after the last. */
  readonly port: MessagePort;
}

/** A job's files, or columns of the workbook that the packages have too. */
export type Reply = { readonly job: number; readonly made: Rendered } | { readonly kept: readonly [string, unknown][] };

async function serve({ filing, set, state, templates, inputs, jobs, claims, port }: Request): Promise<void> {
  const loaded = await load(filing, { set });
  if (!isDeepStrictEqual(loaded.inputs, inputs)) return;
  const results = compute(loaded, { state });
  const shelf = shelfOf(results.report.book);
  let passed = 0;
  const passOn = () => {
    if (shelf.size > passed) port.postMessage({ kept: [...shelf].slice(passed) } satisfies Reply);
    passed = shelf.size;
  };
  for (const [at, job] of [...jobs.entries()].reverse()) {
    if (!claim(claims, at)) return;
    const onProgress = job.state ? undefined : passOn;
    port.postMessage({ job: at, made: await doJob(results, job, { templates, onProgress }) } satisfies Reply);
  }
}

export async function serveJobs(): Promise<void> {
  await import("../render/xlsx/workbook.js");
  let queue = Promise.resolve();
  parentPort?.on("message", (request: Request) => {
    const close = () => request.port.close();
    queue = queue.then(() => serve(request)).then(close, close);
  });
}
