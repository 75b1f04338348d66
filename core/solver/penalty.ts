// One smooth cost from many rows. To minimise the largest objective is to minimise a level that all objectives must
// stay under. That makes each objective one more constraint, and every broken constraint costs ½·penalty·excess².

/** The level with the least cost. It lies a little under the largest objective, and nears it as the penalty grows. */
export function smoothMaximum(rows: Float64Array, objectiveCount: number, penalty: number): number {
  // At the best level, the objectives above it exceed it by 1/penalty in all. Each round drops those that are below.
  let level = -Infinity;
  for (let round = 0; round < objectiveCount; round++) {
    let sum = -1 / penalty;
    let count = 0;
    for (let row = 0; row < objectiveCount; row++) {
      if (rows[row] <= level) continue;
      sum += rows[row];
      count++;
    }
    if (level === sum / count) break;
    level = sum / count;
  }
  return level;
}

/** Infinite where a row is NaN, so that such a point never wins a comparison. */
export function penalisedCost(rows: Float64Array, objectiveCount: number, penalty: number): number {
  const level = smoothMaximum(rows, objectiveCount, penalty);
  let cost = level;
  for (let row = 0; row < rows.length; row++) {
    const limit = row < objectiveCount ? level : 0;
    cost += excessCost(rows[row] - limit, penalty);
  }
  return cost < Infinity ? cost : Infinity;
}

/** What one constraint adds to the cost. */
export function excessCost(excess: number, penalty: number): number {
  return (penalty * Math.max(excess, 0) ** 2) / 2;
}
