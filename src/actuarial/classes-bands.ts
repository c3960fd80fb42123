/** Bands of issue ages, as a filing writes them: `18-39`, `70+`, or one age. */

export interface Band {
  readonly from: number;
  /** Infinite for `70+`. */
  readonly to: number;
}

export function parseBand(text: string): Band | undefined {
  const [, from, to, open] = text.trim().match(/^(\d+) *(?:(?:\p{Pd}|to) *(\d+)|(\+))?$/u) ?? [];
  const band = { from: Number(from), to: open ? Number.POSITIVE_INFINITY : Number(to ?? from) };
  return band.from <= band.to ? band : undefined;
}

export function inBand(age: number, band: Band | undefined): boolean {
  return band !== undefined && band.from <= age && age <= band.to;
}

/** The first two of these bands that share an age. */
export function overlap(texts: readonly string[]): readonly [string, string] | undefined {
  const bands = texts.flatMap((text) => {
    const band = parseBand(text);
    return band ? [{ ...band, text }] : [];
  });
  bands.sort((a, b) => a.from - b.from);
  for (const [i, band] of bands.entries()) {
    const next = bands[i + 1];
    if (next && next.from <= band.to) return [band.text, next.text];
  }
  return undefined;
}
