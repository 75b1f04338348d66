import { dangers, isSafe, type Verification } from '../amplifiers/verify.js';
import { ladderModel } from '../circuits/ladder-model.js';
import { USUAL_TOLERANCES, type Part } from '../circuits/parts.js';
import type { CircuitModel } from '../circuits/sweep.js';
import { merged } from '../networks/grids.js';
import { clamp } from '../values/clamp.js';
import { Random } from '../values/random.js';

const BUILDS = 100;
const SUSPECTS = 3;
/** A resonance moves with its parts. */
const SHIFTS = [0.97, 1, 1.03];

export function weakPoints({
  k,
  response: {
    loopGain,
    network: { frequencies },
  },
}: Verification): number[] {
  return dangers(k, loopGain, SUSPECTS).map((point) => frequencies[point]);
}

/** A quick estimate of the share of builds, from parts of the usual tolerances, that are stable. It looks only at the weak points. */
export function stableShare(nominal: CircuitModel | Part[], verification: Verification, z0 = 50): number {
  const [low, high] = verification.range;
  const frequencies = merged(
    weakPoints(verification).flatMap((hertz) => SHIFTS.map((shift) => clamp(shift * hertz, low, high))),
  );
  const model = (Array.isArray(nominal) ? ladderModel(nominal, z0) : nominal).withTolerances(USUAL_TOLERANCES);
  const simulate = model.sweeper(frequencies, { noise: false });
  const random = new Random(1);
  let stable = 0;
  for (let build = 0; build < BUILDS; build++) {
    for (const { set } of model.variations) set(2 * random.next() - 1, 2 * random.next() - 1);
    const sweep = simulate();
    stable += Number(frequencies.every((_, point) => isSafe(sweep.mu(point), sweep.portLoopGain(point))));
  }
  return stable / BUILDS;
}
