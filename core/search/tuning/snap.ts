// From exact values to ones that can be bought, by a beam search.
import type { PartId } from '../../circuits/parts.js';
import { standardBounds, standardValue, type Series } from '../../values/standard-values.js';
import type { Work } from '../../values/work.js';
import { isBetter, type Candidate, type Variable, type Verified } from './design-space.js';
import { enforceLimits } from './enforce-limits.js';
import { Objective } from './objective.js';
import { joined } from './stability-scan.js';
import { NEAR_LIMIT, PENALTY, TOLERANCE, type Tuner } from './tuner.js';

/** The values on sale that are worth trying in place of a component's exact one. There is at least one. */
export type NearbyValues = (component: Variable) => number[];

/** How many partly snapped designs are kept at each step, and how long each is tuned. */
const USUAL_BEAM = { width: 5, retuningIterations: 10 };
/** A part's sensitivity is the sum of the costs at these multiples of its value, about half a step of E24 away. */
const SENSITIVITY_FACTORS = [0.95, 1.05];
/** Snapping moves values further than tuning does, so it watches weak points that are further from their limits. */
export const WATCH_THRESHOLD = 3 * NEAR_LIMIT;
/** A standard value at the very end of a range is inside it, whatever the rounding. */
const RANGE_TOLERANCE = 1e-3;

/** The values of a series on each side of the exact one, as far as they are in range. */
export function nearbyInSeries(series: Series): NearbyValues {
  return ({ value, range: [low, high] }) => {
    const neighbours = [...new Set(standardBounds(value, series))];
    const inRange = neighbours.filter(
      (each) => each >= low * (1 - RANGE_TOLERANCE) && each <= high * (1 + RANGE_TOLERANCE),
    );
    return inRange.length > 0 ? inRange : [standardValue(value, series)];
  };
}

/** The best design that takes its components from the values on sale, verified. */
export function* snapToStandardValues<Design>(
  tuner: Tuner<Design>,
  start: Design,
  nearbyValues: NearbyValues,
): Work<Verified<Design>> {
  const { space } = tuner;
  const watched = joined(tuner.weakPoints(start, WATCH_THRESHOLD), tuner.screening.watchlist);
  const objective = new Objective(tuner.target, 2 * tuner.coarseBandSteps, watched);
  const { designs, lockedIds } = yield* snapByBeam(tuner, start, nearbyValues, objective);

  const finished: Verified<Design>[] = [];
  for (const design of designs) {
    // Lines have no standard lengths, and can still make up for the components.
    const canBeTuned = space.build(design).variables().length > 0;
    finished.push(canBeTuned ? yield* enforceLimits(tuner, design) : tuner.verify(design));
    yield;
  }
  const best = finished.reduce((leader, each) => (isBetter(each, leader) ? each : leader));
  return { ...best, design: space.withUnlocked(best.design, lockedIds) };
}

/**
 * Locks one component after another at a value on sale, and tunes the rest again each time. The most sensitive goes
 * first, while there are still many others to make up for it. The designs come best first.
 */
export function* snapByBeam<Design>(
  tuner: Tuner<Design>,
  start: Design,
  nearbyValues: NearbyValues,
  objective: Objective,
  { width, retuningIterations } = USUAL_BEAM,
): Work<{ designs: Design[]; lockedIds: PartId[] }> {
  const { space } = tuner;
  const variablesOf = (design: Design): Variable[] => space.build(design).variables();
  const lockAndTune = (design: Design, id: PartId, value: number, maxIterations: number): Work<Candidate<Design>> =>
    tuner.solve(space.withLocked(design, id, value), objective, {
      penalty: PENALTY.firm,
      maxIterations,
      tolerance: TOLERANCE.coarse,
    });

  const components: { id: PartId; sensitivity: number }[] = [];
  for (const { id, value } of variablesOf(start).filter(({ kind }) => kind !== 'line')) {
    let sensitivity = 0;
    for (const factor of SENSITIVITY_FACTORS) sensitivity += (yield* lockAndTune(start, id, factor * value, 0)).cost;
    components.push({ id, sensitivity });
    yield;
  }
  const ids = components.sort((a, b) => b.sensitivity - a.sensitivity).map(({ id }) => id);

  let beam = [start];
  for (const id of ids) {
    const branches: Candidate<Design>[] = [];
    for (const design of beam) {
      const component = variablesOf(design).find((variable) => variable.id === id) as Variable;
      for (const value of nearbyValues(component))
        branches.push(yield* lockAndTune(design, id, value, retuningIterations));
      yield;
    }
    branches.sort((a, b) => a.cost - b.cost);
    beam = branches.slice(0, width).map(({ design }) => design);
  }
  return { designs: beam, lockedIds: ids };
}
