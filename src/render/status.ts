/** The verdict on a whole report. */
import type { Status } from "../sheet/exhibit.js";
import type { Report } from "./report.js";

export function statusOf({ book, diagnostics }: Report): Status {
  const statuses = [...book.checks.values()].map(({ status }) => status);
  if (statuses.includes("fail")) return "fail";
  return statuses.includes("warn") || diagnostics.length > 0 ? "warn" : "pass";
}
