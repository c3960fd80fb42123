/** Notes what a step asks of the filing, so that its work can stand for another version that gives the same answers. */
import { type Header, header as headerSchema } from "./header.js";

export class Asked<Version> {
  private readonly questions: ((version: Version) => boolean)[] = [];

  constructor(private readonly version: Version) {}

  /** The answer for this version. */
  ask<Answer>(question: (version: Version) => Answer): Answer {
    const answer = question(this.version);
    this.questions.push((other) => question(other) === answer);
    return answer;
  }

  /** A header in which reading a key is a question, unless it is one of `ignored`. */
  header(of: (version: Version) => Header | undefined, ignored: readonly string[] = []): Header | undefined {
    this.ask((version) => of(version) === undefined);
    const header = of(this.version);
    const answers = new Map<keyof Header, unknown>(
      ignored.map((key) => [key as keyof Header, header?.[key as keyof Header]]),
    );
    const property = (key: keyof Header): PropertyDescriptor => ({
      enumerable: true,
      get: () => {
        if (!answers.has(key))
          answers.set(
            key,
            this.ask((version) => of(version)?.[key]),
          );
        return answers.get(key);
      },
    });
    const keys = Object.keys(headerSchema.shape) as (keyof Header)[];
    return (
      header && (Object.defineProperties({}, Object.fromEntries(keys.map((key) => [key, property(key)]))) as Header)
    );
  }

  holdsFor(other: Version): boolean {
    return this.questions.every((isSame) => isSame(other));
  }
}
