/** Both are for power ratios. */
export function toDb(ratio: number): number {
  return 10 * Math.log10(ratio);
}

export function fromDb(db: number): number {
  return 10 ** (db / 10);
}

export function toDbm(watts: number): number {
  return toDb(watts) + 30;
}
