// A whole amplifier on its solved board, as plain data. The fabrication files are made from this alone.
import type { Band } from '../amplifiers/coverage.js';
import { highestStop } from '../amplifiers/rejection.js';
import { verify, type Goals, type Verification } from '../amplifiers/verify.js';
import type { BiasDesign } from '../bias/bias-design.js';
import type { StageDevice } from '../bias/device.js';
import type { Board, Flaw } from '../boards/board.js';
import type { Materials } from '../boards/build.js';
import { checkBoard } from '../boards/check-board.js';
import { usualBoardTolerances, type BoardTolerances } from '../boards/simulation/board-variations.js';
import { reportCopper, type CopperReport } from '../boards/simulation/copper-report.js';
import { withinShares, type Solving } from '../boards/simulation/solve-board.js';
import { idOf, isLine, withIds, type ChipSize, type Ladder, type PartId, type Tolerances } from '../circuits/parts.js';
import type { Substrate } from '../lines/substrate.js';
import type { Network } from '../networks/network.js';
import type { Stock } from '../parts/stock.js';
import { weakPoints } from '../tolerances/margin.js';
import { monteCarlo, USUAL_DRAW, type ToleranceResult } from '../tolerances/monte-carlo.js';
import { fileIndexOf, solvePlan, USUAL_MIN_YIELD, type BoardPlan } from './board-plan.js';

/** What the matches are made of: inductors and capacitors, or lines and stubs. */
export type Technology = 'lumped' | 'lines';

/** What `designBoard` is asked for. Every stage has the same device. */
export interface BoardGoals extends Goals, StageDevice {
  band: Band;
  substrate: Substrate;
  /** 0402 by default. */
  chip?: ChipSize;
  /** The reader's own parts. Kinds that it lacks are typical chips in the values on sale. */
  stock?: Stock;
  /** By default, lumped where chips suit the frequency. */
  technology?: Technology;
  /** 1 by default. */
  stages?: 1 | 2;
  /** With 2, a second stage is added where one cannot give the gain. */
  maxStages?: 1 | 2;
  /** The share of builds that should meet the goals, from 0 to 1. 0.9 by default. */
  minYield?: number;
}

export interface BoardDesign extends Verification {
  /**
   * Whether it meets its goals and is stable on its solved copper, with its bias network. It is false too if the bias
   * cannot be had, if there are `flaws`, or if the band is past the range of the copper's solution.
   */
  met: boolean;
  band: Band;
  z0: number;
  goals: Goals;
  materials: Materials;
  technology: Technology;
  /** One for each stage. Without them there is no `bias`, and the board cannot be ordered. */
  devices?: StageDevice[];
  /** With ideal lines. An item has the same id here, in `built` and on the board. */
  drawn: Ladder;
  /** With chips and microstrip. */
  built: Ladder;
  /** The file of each transistor, and of each passive part that has one, by the part's id. */
  files: Record<PartId, { network: Network; name?: string }>;
  bias?: BiasDesign;
  board: Board;
  /** What cannot be built as drawn, and the design rules that are broken. */
  flaws: Flaw[];
  copper: CopperReport;
  /** In percent. A kind of part that is left out has the tolerance that it is sold with. */
  tolerances: BoardTolerances & Partial<Tolerances>;
  /** The yield, and the rest of the analysis with those tolerances. */
  spread: ToleranceResult;
  /** The yield that was asked for. `met` does not depend on it. */
  minYield: number;
}

export interface DescribeOptions {
  /** Of the files, in their order. */
  names?: (string | undefined)[];
  tolerances?: Partial<Tolerances & BoardTolerances>;
  seed?: number;
}

/** The share of the time that goes to the copper. The tolerance analysis takes the rest. */
const SOLVING_SHARE = 0.6;

/** Those that are given, and the usual ones of this substrate. */
export function tolerancesOn(
  substrate: Substrate,
  given: DescribeOptions['tolerances'] = {},
): BoardDesign['tolerances'] {
  const stated = Object.entries(given).filter(([, percent]) => percent !== undefined);
  return { ...usualBoardTolerances(substrate), ...Object.fromEntries(stated) };
}

/** Biases, lays out, solves and judges any drawn ladder, whether it is the optimiser's or the reader's. */
export function* describeBoard(
  plan: BoardPlan,
  ladder: Ladder,
  networks: Network[],
  { names = [], tolerances = {}, seed = USUAL_DRAW.seed }: DescribeOptions = {},
): Solving<BoardDesign> {
  const { band, z0, goals, materials, devices } = plan;
  const drawn = withIds(ladder);
  const solving = solvePlan(plan, drawn, networks, { variableHeight: tolerances.height !== 0 });
  const { built, bias, board, model, flaws: ownFlaws } = yield* withinShares(0, SOLVING_SHARE, solving);
  const verification = verify(model, band, goals);
  const trial = { ...USUAL_DRAW, band, z0, goals, tolerances, seed, watched: weakPoints(verification) };
  const spread = yield* withinShares(SOLVING_SHARE, 1, monteCarlo(model, trial));

  const files: BoardDesign['files'] = {};
  for (const part of drawn.filter((each) => each.kind === 'network')) {
    const index = fileIndexOf(part, plan);
    files[idOf(part)] = { network: networks[index], name: names[index] };
  }
  const flaws = [...ownFlaws, ...board.flaws, ...checkBoard(board)];
  const copper = reportCopper(model.copper, band[1], verification.range[1], highestStop(goals.rejection));
  const isBiased = !bias || bias.wiring !== undefined;
  return {
    ...verification,
    met: verification.met && isBiased && flaws.length === 0 && copper.past !== 'band',
    band,
    z0,
    goals,
    materials,
    technology: drawn.some(isLine) ? 'lines' : 'lumped',
    devices,
    drawn,
    built,
    files,
    bias,
    board,
    flaws,
    copper,
    tolerances: tolerancesOn(board.substrate, tolerances),
    spread,
    minYield: plan.minYield ?? USUAL_MIN_YIELD,
  };
}
