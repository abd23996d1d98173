/** The metres between grid lines: 1, 2 or 5 times a power of ten, whichever comes nearest to the count. */
export function gridSpacing(metresAcross: number, roughLineCount: number): number {
  const ideal = metresAcross / roughLineCount;
  if (!Number.isFinite(ideal) || ideal <= 1) return 1;
  const power = 10 ** Math.floor(Math.log10(ideal));
  const miss = (factor: number): number => Math.abs(Math.log((factor * power) / ideal));
  return [1, 2, 5, 10].reduce((nearest, factor) => (miss(factor) < miss(nearest) ? factor : nearest)) * power;
}

/** Where the lines of a grid fall. */
export function multiplesBetween(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from(
    { length: Math.max(0, Math.floor(to / step) - first + 1) },
    (_, index) => (first + index) * step,
  );
}
