/** The top of a plot of return loss. */
export const DEEPEST_DB = 40;

/** A perfect match has an infinite return loss, which a plot cannot draw. */
export function drawableReturnLoss(db: Float64Array): Float64Array {
  return db.map((value) => Math.min(value, 2 * DEEPEST_DB));
}
