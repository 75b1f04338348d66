import { Complex as Cx } from 'complex.js';
import { InputError } from '../errors.js';
import { cx, type Device } from '../two-ports/device.js';
import { maximumGain } from '../two-ports/gain.js';
import { operatingPoint, type OperatingPoint } from '../two-ports/operating-point.js';
import { farReflection, isPassive } from '../two-ports/reflections.js';
import { clamp } from '../values/clamp.js';
import { conjugate, plain, type Complex } from '../values/complex.js';
import { fromDb, toDb } from '../values/decibels.js';
import { gammaToVswr } from '../values/reflection.js';
import { carried, searchDisc } from './disc-search.js';
import { boundsOf, LOOSEST, Trade, type Bounds, type Limits } from './trade.js';

export interface Choice {
  met: boolean;
  point: OperatingPoint;
}

/** Every source that is within the bounds costs less than this, and every other more. */
const OUTSIDE = 1e4;
/** A limit that is missed by less than this is met: one of VSWR 1, or of NFmin itself, leaves only a point. */
const TOLERANCE = 2e-6;
/** With no limit on it, the input is still not left this near to oscillation where a load can help it. */
const COMFORTABLE = 0.9;
/** A gain out of reach would otherwise pull the terminations onto the very edge of stability. */
const SAFE = 0.99;
const BISECTIONS = 14;
/** The dB that count as much as a reflection of 1, when limits are broken. */
const DB_PER_REFLECTION = { gain: 20, noise: 5 };

/** What each limit asks to be small. */
const FIGURES: Record<keyof Limits, (trade: Trade, bounds: Bounds) => number> = {
  maxNfDb: ({ noise }) => toDb(noise),
  minGainDb: (trade, { input }) => -toDb(trade.available * (1 - Math.min(trade.needed(input), LOOSEST) ** 2)),
  maxVswrIn: (trade, bounds) => Math.max(trade.mismatch - trade.lever * trade.allowed(bounds), 0),
  maxVswrOut: (trade, { input }) => trade.needed(input),
};

/**
 * The stable pair of terminations inside the limits with the lowest noise figure or, `prefer`ring `gain`, the highest gain.
 * Where there is none, `met` is false and `point` is the stable pair that breaks them least.
 */
export function chooseTerminations(
  device: Device,
  limits: Limits,
  { prefer = 'noise' }: { prefer?: 'noise' | 'gain' } = {},
): Choice {
  const trade = new Trade(device);
  if (prefer !== 'noise' && prefer !== 'gain')
    throw new InputError('bad-value', 'Prefer “noise” or “gain”.', { field: 'prefer' });
  if (!device.noise && (prefer === 'noise' || limits?.maxNfDb !== undefined))
    throw new InputError('no-data', 'The device has no noise parameters, so it has no noise figure to choose by.');
  const bounds = boundsOf(limits ?? {});
  const best = bestWithin(trade, bounds, prefer === 'noise' ? 'maxNfDb' : 'minGainDb');
  if (!best)
    return {
      met: false,
      point: leastBreaking(trade, {
        ...bounds,
        input: Math.min(bounds.input, SAFE),
        output: Math.min(bounds.output, SAFE),
      }),
    };

  const { mismatch, lever } = trade.at(best.re, best.im);
  const balanced =
    prefer === 'noise' && bounds.input === LOOSEST ? Math.min(trade.needed(COMFORTABLE), mismatch / (1 + lever)) : 0;
  const point = withLoad(device, best, clamp(trade.needed(bounds.input), balanced, trade.allowed(bounds)));
  return { met: point.stable, point };
}

/** For each limit that is given: the best that its figure can be while the others hold. Undefined where those cannot hold. */
export function reachable(device: Device, limits: Limits): Limits {
  const trade = new Trade(device);
  const given = (Object.keys(FIGURES) as (keyof Limits)[]).filter((limit) => limits[limit] !== undefined);
  return Object.fromEntries(
    given.map((limit) => {
      const bounds = boundsOf({ ...limits, [limit]: undefined });
      const best = bestWithin(trade, bounds, limit);
      const figure = best && FIGURES[limit](trade.at(best.re, best.im), bounds);
      return [
        limit,
        figure === undefined || limit === 'maxNfDb'
          ? figure
          : limit === 'minGainDb'
            ? -figure
            : gammaToVswr({ re: figure, im: 0 }),
      ];
    }),
  );
}

function hintsOf(device: Device): Complex[] {
  return [device.noise?.gammaOpt, maximumGain(device).gammaS, { re: 0, im: 0 }].filter(
    (gamma): gamma is Complex => gamma !== undefined && isPassive(gamma),
  );
}

function bestWithin(trade: Trade, bounds: Bounds, limit: keyof Limits): Complex | undefined {
  const { device } = trade;
  const { kind, gainDb } = maximumGain(device);
  // Near instability the gain has no bound, so unless both VSWRs give it one, MSG is taken as the most.
  if (
    limit === 'minGainDb' &&
    kind === 'MSG' &&
    Math.max(bounds.input, bounds.output) === LOOSEST &&
    Number.isFinite(gainDb)
  ) {
    const atMost = bestWithin(
      trade,
      { ...bounds, gain: Math.max(bounds.gain, fromDb(gainDb)) },
      device.noise ? 'maxNfDb' : 'maxVswrIn',
    );
    if (atMost) return atMost;
  }
  const figure = FIGURES[limit];
  const best = searchDisc((re, im) => {
    const excess = trade.at(re, im).excess(bounds);
    return excess > TOLERANCE ? OUTSIDE + excess : figure(trade, bounds);
  }, hintsOf(device));
  return best.cost < OUTSIDE ? best : undefined;
}

function leastBreaking(trade: Trade, bounds: Bounds): OperatingPoint {
  const [gainDb, noiseDb] = [bounds.gain, bounds.noise].map(toDb);
  let mismatch = 0;
  // More mismatch at the output helps the input and hurts the rest, so the best is where the two meet.
  const cost = (re: number, im: number): number => {
    const { available, lever, noise } = trade.at(re, im);
    const [spare, own] = [gainDb - toDb(available), trade.mismatch];
    const hurt = (output: number): number =>
      Math.max(output - bounds.output, (spare - toDb(1 - output * output)) / DB_PER_REFLECTION.gain);
    let [low, high] = [trade.needed(Math.max(bounds.input, COMFORTABLE)), Math.max(bounds.output, COMFORTABLE)];
    if (!(available > 0 && low < high)) return available > 0 ? OUTSIDE + low : Infinity;
    const helped = (output: number): number => own - lever * output - bounds.input;
    for (let step = helped(low) > hurt(low) ? 0 : BISECTIONS; step < BISECTIONS; step++) {
      if (helped((low + high) / 2) > hurt((low + high) / 2)) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    mismatch = low;
    return Math.max(helped(low), hurt(low), (toDb(noise) - noiseDb) / DB_PER_REFLECTION.noise);
  };
  const best = searchDisc(cost, hintsOf(trade.device));
  if (cost(best.re, best.im) >= OUTSIDE) mismatch = Math.min(trade.mismatch / (1 + trade.lever), LOOSEST) || 0;
  return withLoad(trade.device, best, mismatch);
}

/** The load with this mismatch, in the direction that helps the input most. */
function withLoad(device: Device, source: Complex, mismatch: number): OperatingPoint {
  const gammaS = plain(source);
  const matched = conjugate(farReflection(device, 'source', gammaS));
  if (!(mismatch > 0) || !isPassive(matched)) return operatingPoint(device, { gammaS });
  const loadAt = (offset: Complex): Complex => carried(matched, offset.re, offset.im, { re: 0, im: 0 });
  // The input's mismatch is linear in the offset, so two values of it give the direction.
  const [atRest, moved] = [0, 0.5].map((re) => {
    const gammaIn = cx(farReflection(device, 'load', loadAt({ re, im: 0 })));
    return gammaIn.sub(conjugate(gammaS)).div(Cx.ONE.sub(gammaIn.mul(gammaS)));
  });
  const direction = atRest.div(atRest.sub(moved));
  return operatingPoint(device, {
    gammaS,
    gammaL: loadAt(direction.abs() > 0 && direction.isFinite() ? direction.mul(mismatch / direction.abs()) : Cx.ZERO),
  });
}
