/** The files of a filing as a list of jobs, which two threads take from opposite ends. */
import { Diagnostics } from "../diagnostics/diagnostics.js";
import { filesFor, type Rendered } from "../outputs.js";
import { OUTPUT_KINDS, type OutputKind, type RenderOptions } from "../render/files.js";
import type { Results } from "../results.js";

export interface Job {
  /** The state whose package it is. Nothing for the filing's own files. */
  readonly state?: string;
  readonly only: readonly OutputKind[];
}

/** So that the threads start with the longer packages, and neither is left to finish one alone. */
export function longestAtEnds(packages: readonly string[], isLong: (state: string) => boolean): string[] {
  const long = packages.filter(isLong);
  const half = Math.ceil(long.length / 2);
  return [...long.slice(0, half), ...packages.filter((state) => !isLong(state)), ...long.slice(half)];
}

export function jobsOf(packages: readonly string[], { only = OUTPUT_KINDS, templates }: RenderOptions): Job[] {
  // Which of the user's templates go unused is known only where all the documents are made together.
  const apart = (
    templates || packages.length ? (["xlsx"] as const) : (["html", "xlsx"] as const)
  ) as readonly OutputKind[];
  const [documents = [], ...rest] = [
    only.filter((kind) => !apart.includes(kind)),
    ...apart.map((kind) => only.filter((each) => each === kind)),
  ];
  // The second thread starts with the workbook, whose columns the first then has for its packages.
  const jobs = [
    { only: documents },
    ...packages.map((state) => ({ state, only })),
    ...rest.map((kinds) => ({ only: kinds })),
  ];
  return jobs.filter((job) => job.only.length);
}

export async function doJob(results: Results, { state, only }: Job, options: RenderOptions): Promise<Rendered> {
  const diagnostics = new Diagnostics();
  const files = await filesFor(results, state, { ...options, only }, diagnostics);
  return { files, diagnostics: diagnostics.all };
}

/** A flag for each job, in memory that the threads share. */
export const noClaims = (jobs: readonly Job[]) => new Int32Array(new SharedArrayBuffer(4 * jobs.length));

/** False if the job has been taken. */
export const claim = (claims: Int32Array, job: number): boolean => Atomics.exchange(claims, job, 1) === 0;
