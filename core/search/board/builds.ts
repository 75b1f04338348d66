// Random builds of a design that is being centred. The yield that is reported comes from others.
import { Random } from '../../values/random.js';
import type { Work } from '../../values/work.js';
import type { TuningTarget, TunableCircuit } from '../tuning/design-space.js';
import { Objective } from '../tuning/objective.js';
import { applyBuild, AS_DESIGNED, type Build } from '../tuning/room.js';
import { MARGIN, STABILITY_ROWS_PER_POINT, stabilityWriter } from '../tuning/rows.js';
import { NO_WATCH } from '../tuning/stability-scan.js';

/** Every design gets the same builds, so that their yields can be compared. */
const BUILD_SEED = 1420;
const GOAL_BUILDS = 1000;
const BUILDS_PER_PAUSE = 100;
/**
 * Stability is tried with every part at one end of its tolerance. Those builds spread √3 times as widely as real ones,
 * so a few dozen are a harder test than a thousand of those.
 */
const EXTREME_BUILDS = 32;
/** An extreme build is tuned to a K a little above 1. With a higher row than this it has lost most of that. */
const UNSTABLE_ROW = 0.007;

export interface BuildFigures {
  /** As it is designed. */
  meetsGoals: boolean;
  nfDb: number;
  /** The share of builds that meet every goal in the band. Their stability is not looked at. */
  goalYield: number;
}

export function* tryBuilds(circuit: TunableCircuit, target: TuningTarget, bandSteps: number): Work<BuildFigures> {
  const { deviations = [] } = circuit;
  const objective = new Objective(target, bandSteps, NO_WATCH);
  const write = objective.goalWriter(circuit);
  const rows = new Float64Array(objective.rowCount(circuit));
  const noiseRowCount = objective.bandFrequencies.length;
  const { maxNfDb = Infinity } = target.goals;
  const holds = (value: number, row: number): boolean => value <= (row < noiseRowCount ? maxNfDb : MARGIN);
  const meetsGoalsIn = (build: Build): boolean => {
    applyBuild(deviations, build);
    write(rows);
    return rows.every(holds);
  };
  const random = new Random(BUILD_SEED);
  let good = 0;
  for (let count = 0; count < GOAL_BUILDS; count++) {
    if (meetsGoalsIn(() => 2 * random.next() - 1)) good++;
    if (count % BUILDS_PER_PAUSE === 0) yield;
  }
  const meetsGoals = meetsGoalsIn(AS_DESIGNED);
  return { meetsGoals, nfDb: objective.worstNoiseDb(rows), goalYield: good / GOAL_BUILDS };
}

/** The least stable of some extreme builds, if it is not stable at all these frequencies. */
export function* unstableBuild(
  circuit: TunableCircuit,
  target: Required<TuningTarget>,
  frequencies: Float64Array,
): Work<Build | undefined> {
  const { deviations = [] } = circuit;
  const rows = new Float64Array(STABILITY_ROWS_PER_POINT * frequencies.length);
  const random = new Random(BUILD_SEED);
  let worst: { build?: Build; excess: number } = { excess: UNSTABLE_ROW };
  for (let count = 0; count < EXTREME_BUILDS; count++) {
    const shares = new Map(deviations.map(({ id }) => [id, random.chance(0.5) ? 1 : -1]));
    const build: Build = ({ id }) => shares.get(id) ?? 0;
    const room = { ...target.room, builds: [], extremes: [build] };
    stabilityWriter(circuit, { ...target, room }, { frequencies, innerLoops: true })(rows, 0);
    const excess = Math.max(...rows);
    if (excess > worst.excess) worst = { build, excess };
    yield;
  }
  return worst.build;
}
