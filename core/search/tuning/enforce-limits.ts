// The last step of tuning. So far the penalty has let the limits give a little; here they are made to hold.
import type { Work } from '../../values/work.js';
import { isBetter, type Verified } from './design-space.js';
import { BAND_GOALS, FULL_WEIGHTS, Objective, weighGoals, type BandGoal, type GoalWeights } from './objective.js';
import { failuresIn, joined, type Watchlist } from './stability-scan.js';
import { FINE_BAND_STEPS, MAX_ROUNDS, NEAR_LIMIT, PENALTY, TOLERANCE, type Tuner } from './tuner.js';

const TUNING_ITERATIONS = 40;
/** A repair after a failed verification has little to move, but must see every point of the band that was verified. */
const REPAIR = { penalty: PENALTY.hard, maxIterations: 15, tolerance: TOLERANCE.fine };
const REPAIR_BAND_STEPS = 4 * FINE_BAND_STEPS;
/** Where the firm penalty leaves the worst goal this far off, in the units of a row, not all goals can be met. */
const OUT_OF_REACH = 0.01;
/** A goal that it leaves this far off is relaxed even if it is not the worst. */
const FAR_OUT_OF_REACH = 3 * OUT_OF_REACH;
/** Under the hard penalty, a goal with this weight gives as it did under the soft one. */
const RELAXED_WEIGHT = Math.sqrt(PENALTY.soft / PENALTY.hard);
/** A goal with this weight gives way to stability altogether. */
const TOKEN_WEIGHT = 0.003;

/** Tunes until the design passes verification. Where it cannot, stability comes first and the nearer goals next. */
export function* enforceLimits<Design>(tuner: Tuner<Design>, start: Design): Work<Verified<Design>> {
  const firm = yield* tuner.tuneFinely(start, PENALTY.firm, TUNING_ITERATIONS);
  let best: Verified<Design> | undefined;
  for (const weights of weightsToTry(tuner, firm.design)) {
    const verified = yield* tuneAndVerify(tuner, firm.design, weights);
    if (!best || isBetter(verified, best)) best = verified;
    if (best.met) return best;
    if (best.stable && weights !== FULL_WEIGHTS) break;
  }
  // A goal that has been relaxed ends up further off than it need be.
  return { ...(best as Verified<Design>), shortfall: tuner.verify(firm.design).shortfall };
}

/** All goals if they are in reach, then all but those that are furthest off, and then stability alone. */
function weightsToTry<Design>({ screening, space }: Tuner<Design>, design: Design): GoalWeights[] {
  const rows = screening.measure(space.build(design));
  const shortfallOf = (goal: BandGoal): number => screening.shortfall(rows, goal);
  const worst = Math.max(...BAND_GOALS.map(shortfallOf));
  const isRelaxed = (goal: BandGoal): boolean => shortfallOf(goal) === worst || shortfallOf(goal) > FAR_OUT_OF_REACH;
  const fallbacks = [weighGoals((goal) => (isRelaxed(goal) ? RELAXED_WEIGHT : 1)), weighGoals(() => TOKEN_WEIGHT)];
  return worst > OUT_OF_REACH ? fallbacks : [FULL_WEIGHTS, ...fallbacks];
}

/** Tunes with the hard penalty, and then again at each frequency at which the verification fails. */
function* tuneAndVerify<Design>(tuner: Tuner<Design>, start: Design, weights: GoalWeights): Work<Verified<Design>> {
  let { design } = yield* tuner.tuneFinely(start, PENALTY.hard, TUNING_ITERATIONS, weights);
  let watched: Watchlist = tuner.weakPoints(design, NEAR_LIMIT);
  let best: Verified<Design> | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { verification, ...verified } = tuner.verify(design);
    yield;
    if (isBetter(verified, best)) best = verified;
    // A stable design gets one repair for its goals. Only instability is worth more.
    if (verified.met || (verified.stable && round > 0)) break;

    watched = joined(watched, failuresIn(verification, tuner.target));
    const objective = new Objective(tuner.target, REPAIR_BAND_STEPS, watched, weights);
    design = (yield* tuner.solve(design, objective, REPAIR)).design;
  }
  return best as Verified<Design>;
}
