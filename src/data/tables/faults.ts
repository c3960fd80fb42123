/** One file's problems: the first few of each kind are reported, and the rest are counted. */
import type { Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { LIMITS } from "../limits.js";

export class Faults {
  private readonly counts = new Map<string, number>();
  /** For each kind, where its first unlisted error is. */
  private readonly unlisted = new Map<string, Place>();
  private total = 0;
  private stoppedAt: Place | undefined;

  constructor(private readonly diagnostics: Diagnostics) {}

  add(problem: Problem, place: Place): void {
    const count = this.count(problem);
    if (count <= LIMITS.repeatedErrors) this.diagnostics.add(problem.at(place));
    else if (count === LIMITS.repeatedErrors + 1) this.unlisted.set(problem.code, place);
    if (++this.total === LIMITS.errorsPerFile) this.stoppedAt = place;
  }

  /** Only the first warning of each kind is given. */
  warn(problem: Problem, place: () => Place): void {
    if (this.counts.has(problem.code)) return;
    this.counts.set(problem.code, 1);
    this.diagnostics.add(problem.at(place()));
  }

  /** An error after which reading on would mean nothing. */
  stop(problem: Problem, place: Place): void {
    this.diagnostics.add(problem.at(place));
    this.total = Number.POSITIVE_INFINITY;
  }

  get any(): boolean {
    return this.total > 0;
  }

  get hopeless(): boolean {
    return this.total >= LIMITS.errorsPerFile;
  }

  finish(): void {
    const { diagnostics } = this;
    for (const [code, place] of this.unlisted)
      diagnostics.report("more-errors", { code, count: (this.counts.get(code) ?? 0) - LIMITS.repeatedErrors }, place);
    if (this.stoppedAt) diagnostics.report("reading-stopped", { limit: LIMITS.errorsPerFile }, this.stoppedAt);
  }

  private count({ code }: Problem): number {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    return count;
  }
}
