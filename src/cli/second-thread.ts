/**
 * Shares the making of a filing's files with a second thread. Formulas cannot cross threads, so that one reads and
 * computes the filing too, at the same time as this one. The bytes are the same whichever makes a file.
 */

import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { MessageChannel, Worker } from "node:worker_threads";
import { loaded } from "../arguments.js";
import { Diagnostics } from "../diagnostics/diagnostics.js";
import { statesOf } from "../filing/header.js";
import type { Filing } from "../index.js";
import { packageProgress, type Rendered, render, rendered } from "../outputs.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { OUTPUT_KINDS, type RenderOptions } from "../render/files.js";
import { shelfOf } from "../render/xlsx/kept.js";
import type { Results } from "../results.js";
import { cellsIn } from "../sheet/book.js";
import { claim, doJob, type Job, jobsOf, longestAtEnds, noClaims } from "./jobs.js";
import type { Reply, Request } from "./second-worker.js";

/** Beyond these, a second copy of the filing is not worth its memory. */
const MOST_CELLS = 700_000;
const MOST_INPUT_BYTES = 5_000_000;
/** From this many cells on, the packages of a filing strain memory. */
const MANY_CELLS = 100_000;

/** Each package is garbage once it is written, and Node 20 would let both heaps more than double before it looked. */
function collectSooner(): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--heap-growing-percent=85");
}

/** One filing's jobs, which the second thread may have begun. */
export interface Shared {
  readonly jobs: readonly Job[];
  readonly claims: Int32Array;
  /** What the second thread made of a job. Nothing once it has stopped without it. */
  replyTo(job: number): Promise<Rendered | undefined>;
  /** From now on, the columns that the second thread has written are put on this shelf. */
  keepOn(shelf: Map<string, unknown>): void;
  close(): void;
}

export class SecondThread {
  private worker: Worker | undefined;

  /** Where any filing would need the thread, it starts now, so that it has loaded its libraries in time. */
  constructor(private readonly options: RenderOptions) {
    const { only = OUTPUT_KINDS } = options;
    if (only.includes("pdf") && only.includes("xlsx")) this.started();
  }

  /** Before the filing is computed. Nothing if it is not worth sharing. */
  share(filing: Filing, source: Pick<Request, "filing" | "set" | "state">): Shared | undefined {
    const { header, bytesRead, inputs, byState } = loaded(filing);
    const states = statesOf(header);
    const packages = states.length > 1 && source.state === undefined ? states : [];
    const jobs = jobsOf(
      longestAtEnds(packages, (state) => byState.has(state)),
      this.options,
    );
    if (jobs.length < 2 || bytesRead > MOST_INPUT_BYTES) return undefined;
    const worker = packages.length ? this.started() : this.worker;
    if (!worker) return undefined;
    const [claims, { port1: replies, port2: port }] = [noClaims(jobs), new MessageChannel()];
    const { templates } = this.options;
    worker.postMessage({ ...source, templates, inputs, jobs, claims, port } satisfies Request, [port]);
    const answers = jobs.map(
      (_, job) =>
        new Promise<Rendered | undefined>((resolve) => {
          replies.setMaxListeners(0);
          replies.on("message", (reply: Reply) => "job" in reply && reply.job === job && resolve(reply.made));
          replies.on("close", () => resolve(undefined));
        }),
    );
    const close = () => {
      for (const job of jobs.keys()) claim(claims, job);
      replies.close();
    };
    const keepOn = (shelf: Map<string, unknown>) =>
      replies.on("message", (reply: Reply) => {
        for (const [key, value] of "kept" in reply ? reply.kept : []) if (!shelf.has(key)) shelf.set(key, value);
      });
    return { jobs, claims, replyTo: async (job) => answers[job], keepOn, close };
  }

  async render(results: Results, shared: Shared | undefined): Promise<Rendered> {
    const { options } = this;
    if (shared && cellsIn(results.report.book) > MOST_CELLS) this.close();
    if (!shared || !this.worker) return render(results, options);
    if (results.packages.length && cellsIn(results.report.book) > MANY_CELLS) collectSooner();
    shared.keepOn(shelfOf(results.report.book));
    const { jobs, claims } = shared;
    const done: { readonly place: number; readonly made: Rendered }[] = [];
    for (const [at, job] of jobs.entries()) {
      const isOwn = claim(claims, at);
      const waiting = claims.filter((taken) => !taken).length;
      if (job.state && isOwn) options.onProgress?.(packageProgress(results, job.state, waiting + 1));
      const own = job.state ? { ...options, onProgress: undefined } : options;
      const made = (isOwn ? undefined : await shared.replyTo(at)) ?? (await doJob(results, job, own));
      done.push({ place: results.packages.indexOf(job.state ?? ""), made });
    }
    const [files, diagnostics] = [new Map<string, Uint8Array>(), new Diagnostics()];
    for (const { made } of done.sort((a, b) => a.place - b.place)) {
      for (const [name, bytes] of made.files) files.set(name, bytes);
      for (const diagnostic of made.diagnostics) diagnostics.add(diagnostic);
    }
    return rendered(files, diagnostics, options);
  }

  close(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private started(): Worker | undefined {
    if (this.worker || availableParallelism() < 2) return this.worker;
    this.worker = new Worker(join(PACKAGE_ROOT, "dist/cli/main.js")).on("error", () => undefined);
    // The process is kept alive only by the port on which a reply is awaited.
    this.worker.unref();
    return this.worker;
  }
}
