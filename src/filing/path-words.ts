/** A path of the filing as a caption, for a reader who has never seen its keys. */
import { captionOf } from "./schema.js";

/** `revision.phases.1.date` as `Revision, phases 1, date`. */
export function pathInWords(path: string): string {
  return captionOf(path.replace(/\.(\d+)(?=\.|$)/g, " $1").replaceAll(".", ", "));
}
