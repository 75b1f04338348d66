import type { BoardTolerances } from '../boards/simulation/board-variations.js';
import { between, ifSolved, type Solving } from '../boards/simulation/solve-board.js';
import type { Part } from '../circuits/parts.js';
import type { Network } from '../networks/network.js';
import { monteCarlo, type ToleranceResult, type Trial } from '../tolerances/monte-carlo.js';
import { solvedAmplifier } from './amplifier-board.js';
import { DesignContext, type AmplifierRequest } from './design-context.js';

export type BoardTrial = Trial & { tolerances: Partial<BoardTolerances> };

/** The share of the time that goes to solving the copper again, with its slopes by the height. */
const SOLVING_SHARE = 0.6;

/** The Monte Carlo analysis of a whole drawn ladder on its solved board. */
export function* analyzeBoardTolerances(
  request: AmplifierRequest,
  drawn: Part<number>[],
  trial: BoardTrial,
  ...networks: Network[]
): Solving<ToleranceResult> {
  const context = new DesignContext(request, networks);
  const options = { variableHeight: trial.tolerances.height !== 0 };
  const known = ifSolved(solvedAmplifier(context, drawn, options));
  const model = known ?? (yield* between(0, SOLVING_SHARE, solvedAmplifier(context, drawn, options)));
  return yield* between(known ? 0 : SOLVING_SHARE, 1, monteCarlo(model, trial));
}
