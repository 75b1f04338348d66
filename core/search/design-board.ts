import { USUAL_CHIP } from '../boards/lands.js';
import { DEFAULT_MIN_WIDTH } from '../circuits/parts.js';
import { checkNetwork, type Network } from '../networks/network.js';
import { checkTwoPort } from '../two-ports/device.js';
import type { BoardDesign, BoardGoals } from './board-design.js';
import type { Aim } from './board/aims.js';
import { searchBoard } from './board/board-search.js';
import { boardSpecOf } from './board/board-spec.js';
import { checkGoals } from './check-goals.js';

const Z0 = 50;

export interface BoardOptions {
  /** `least-noise` by default. */
  aim?: Aim;
  /** The name of the transistor's file, for the parts list and the report. */
  name?: string;
  /** It gets the share that is done, and ends the search early by returning true. */
  onProgress?: (share: number) => boolean | void;
}

/**
 * A whole biased board with the lowest worst-case noise figure over the band, from parts that can be bought. It is
 * centred for their tolerances, and `met` is judged on its solved copper. The same call gives the same design.
 */
export function designBoard(transistor: Network, goals: BoardGoals, options: BoardOptions = {}): BoardDesign {
  const { aim = 'least-noise', name, onProgress } = options;
  checkNetwork(transistor ?? {});
  checkTwoPort(transistor);
  const { band, substrate, chip = USUAL_CHIP, stock, stages = 1, technology, minYield, ...rest } = goals;
  const { device, package: packageName, pins, bias, ...limits } = rest;
  checkGoals(limits, band, [transistor]);

  // There is one file, so its index is 0 in every stage.
  const transistors = new Array<number>(stages).fill(0);
  const plan = {
    band,
    z0: Z0,
    goals: limits,
    materials: { substrate, chip, stock, minWidth: DEFAULT_MIN_WIDTH },
    devices: transistors.map(() => ({ device, package: packageName, pins, bias })),
    transistorCount: 1,
  };
  const search = searchBoard(boardSpecOf({ plan, networks: [transistor], judging: { names: [name] }, transistors, technology, aim, minYield }));
  let step = search.next();
  while (!step.done) step = search.next(onProgress?.(step.value.share) === true);
  return step.value;
}
