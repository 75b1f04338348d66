import { abs2, conjugate, type Complex } from '../values/complex.js';
import { toDb } from '../values/decibels.js';
import { seenFrom, type Device } from './device.js';
import { gainAt } from './gain.js';
import { checkPassive, isPassive } from './reflections.js';

/** GTU = Gs·G0·GL: the transducer gain with S12 taken as 0. */
export interface UnilateralGains {
  gsDb: number;
  g0Db: number;
  glDb: number;
  gtuDb: number;
}

export interface UnilateralMerit {
  /** The unilateral figure of merit. */
  u: number;
  /** The bounds on GT/GTU at Γs = S11* and ΓL = S22*. The upper one is infinite from U = 1. */
  errorDb: [number, number];
  /** The gains at those terminations. */
  maximum: UnilateralGains;
}

export function unilateralGains(
  device: Device,
  { gammaS, gammaL }: { gammaS: Complex; gammaL: Complex },
): UnilateralGains {
  checkPassive(gammaS, 'Γs', 'gammaS');
  checkPassive(gammaL, 'ΓL', 'gammaL');
  const gsDb = toDb(gainAt(device, 'source', gammaS));
  const g0Db = toDb(abs2(device.s21));
  const glDb = toDb(gainAt(device, 'load', gammaL));
  return { gsDb, g0Db, glDb, gtuDb: gsDb + g0Db + glDb };
}

/** Undefined unless |S11| and |S22| are below 1. Pozar, section 12.3. */
export function unilateralMerit(device: Device): UnilateralMerit | undefined {
  const { near: s11, far: s22, feedback } = seenFrom(device, 'source');
  if (!isPassive(s11) || !isPassive(s22)) return undefined;
  const u = feedback.mul(s11).mul(s22).abs() / ((1 - abs2(s11)) * (1 - abs2(s22)));
  return {
    u,
    errorDb: [-toDb((1 + u) ** 2), u < 1 ? -toDb((1 - u) ** 2) : Infinity],
    maximum: unilateralGains(device, { gammaS: conjugate(s11), gammaL: conjugate(s22) }),
  };
}
