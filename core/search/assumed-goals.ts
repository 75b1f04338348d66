// The goals that the designer's optimiser takes where the reader has given none.
import type { Band } from '../amplifiers/coverage.js';
import type { Goals } from '../amplifiers/verify.js';
import type { Network } from '../networks/network.js';
import { deviceAt } from '../two-ports/device.js';
import { maximumGain } from '../two-ports/gain.js';

const USUAL_MATCH = { maxVswrIn: 2, maxVswrOut: 2 };
/** About what a quiet, stable and matched stage gives up of its MAG or MSG. */
const GAIN_BELOW_MAXIMUM_DB = 6;
/** More than this from one stage is hard to keep stable on a real board. */
const MAX_STAGE_GAIN_DB = 20;

/** `files` has one for each stage. `others` are further defaults. */
export function assumedGoals(given: Goals, band: Band, files: Network[], others: Goals = {}): Goals {
  const stageGainDb = (network: Network): number =>
    Math.min(maximumGain(deviceAt(network, band[1])).gainDb - GAIN_BELOW_MAXIMUM_DB, MAX_STAGE_GAIN_DB);
  const minGainDb = Math.floor(files.reduce((sum, network) => sum + stageGainDb(network), 0));
  const defaults = Object.entries({ minGainDb, ...USUAL_MATCH, ...others });
  return Object.fromEntries(defaults.filter(([goal]) => given[goal as keyof Goals] === undefined));
}
