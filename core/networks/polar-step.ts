/** How a complex value moves from one row to the next. Angles are in radians, and `turn` is the shorter way round. */
export interface PolarStep {
  size: number;
  growth: number;
  angle: number;
  turn: number;
}

/** The step of each of a row's values to the next row. A row is `width` real and imaginary parts. */
export function polarSteps(values: Float64Array, width: number, row: number): PolarStep[] {
  const steps = [];
  for (let at = row * width; at < (row + 1) * width; at += 2) steps.push(polarStep(values, at, at + width));
  return steps;
}

function polarStep(values: Float64Array, from: number, to: number): PolarStep {
  const size = Math.hypot(values[from], values[from + 1]);
  const endSize = Math.hypot(values[to], values[to + 1]);
  const endAngle = Math.atan2(values[to + 1], values[to]);
  // Zero has no phase, so it takes its neighbour's.
  const angle = size === 0 ? endAngle : Math.atan2(values[from + 1], values[from]);
  const turn = endSize === 0 ? 0 : endAngle - angle;
  return {
    size,
    growth: endSize - size,
    angle,
    turn: Math.abs(turn) > Math.PI ? turn - 2 * Math.PI * Math.sign(turn) : turn,
  };
}

/** Magnitude and phase are linear in frequency, so a turning phasor keeps its length between rows. */
export function putAlongStep(step: PolarStep, fraction: number, result: Float64Array, at: number): void {
  const size = step.size + fraction * step.growth;
  const angle = step.angle + fraction * step.turn;
  result[at] = size * Math.cos(angle);
  result[at + 1] = size * Math.sin(angle);
}
