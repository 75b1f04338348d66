import type { Builder } from '../boards/build.js';
import type { Part } from '../circuits/parts.js';
import { responseOf } from '../circuits/simulate.js';
import { Simulator } from '../circuits/simulator.js';
import type { Network } from '../networks/network.js';
import { deviceAt, type Device } from '../two-ports/device.js';
import { muAt } from '../two-ports/flat.js';
import { maximumGain } from '../two-ports/gain.js';
import { operatingPoint } from '../two-ports/operating-point.js';
import { standardBounds } from '../values/standard-values.js';
import { bandPoints, coverageOf, type Band } from './coverage.js';
import { stageParts, type RemedyKind, type StageRecipe } from './stage.js';
import { isSafe } from './verify.js';

/** Where a stage is to be unconditionally stable: over its whole file, or across the band alone. */
export type Scope = 'file' | 'band';

/** A stage at the design frequency. */
export interface StageFigures {
  /** The least μ within the scope. */
  mu: number;
  fminDb?: number;
  /** MAG, or MSG where it is potentially unstable. */
  gainDb: number;
  /** At Γopt. */
  noiseMeasure?: number;
}

export interface Remedy extends StageFigures {
  kind: RemedyKind;
  /** The value that just makes it stable: the least in series, and the greatest resistance in shunt. Undefined where none does. */
  limit?: number;
  /** A standard value with some margin. Without a `limit`, the value that comes nearest. The figures are for this one. */
  value: number;
}

export interface Remedies {
  /** Whether it is stable with no remedy. */
  stable: boolean;
  before: StageFigures;
  remedies: Remedy[];
}

const KINDS: RemedyKind[] = ['series-input', 'shunt-input', 'series-output', 'shunt-output', 'source-inductance'];
/** A remedy's strength is its reactance or resistance in series, or its conductance in shunt, normalised. */
const STRENGTHS = Array.from({ length: 33 }, (_, step) => 1e-3 * 10 ** (step / 8));
const MOST_INDUCTIVE = 2;
const BISECTIONS = 14;
const MARGIN = 1.05;

/** A drag of a termination asks again and again for the same stage. */
const remembered = new WeakMap<Network, Map<string, Remedies>>();
const MOST_REMEMBERED = 16;

export function findRemedies(
  network: Network,
  recipe: StageRecipe,
  band: Band,
  scope: Scope,
  builder: Builder,
): Remedies {
  const known = remembered.get(network) ?? new Map<string, Remedies>();
  const key = JSON.stringify([recipe, band, scope, builder.materials]);
  if (known.size >= MOST_REMEMBERED && !known.has(key)) known.clear();
  const found = known.get(key) ?? searchRemedies(network, recipe, band, scope, builder);
  remembered.set(network, known.set(key, found));
  return found;
}

/** The one that keeps the lowest noise measure, or without noise data the most gain. */
export function gentlest({ stable, remedies }: Remedies): Remedy | undefined {
  const cost = ({ noiseMeasure, fminDb, gainDb }: Remedy): number =>
    noiseMeasure ?? (fminDb === undefined ? 0 : 1e6) - gainDb;
  return stable ? undefined : remedies.filter(({ limit }) => limit !== undefined).sort((a, b) => cost(a) - cost(b))[0];
}

export function deviceOf(parts: Part[], frequency: number, z0: number): Device {
  return deviceAt(responseOf(new Simulator(Float64Array.of(frequency), { z0 }).run(parts)).network, frequency);
}

function searchRemedies(network: Network, recipe: StageRecipe, band: Band, scope: Scope, builder: Builder): Remedies {
  const { z0, frequency } = recipe;
  const built = (remedy?: { kind: RemedyKind; value: number }): Part[] =>
    builder.assemble(stageParts(network, recipe, remedy), ['part', 'part']).parts;
  const simulator = new Simulator(
    scope === 'band' ? bandPoints(band) : coverageOf(built(), band).frequencies,
    { z0 },
    false,
  );
  const check = (parts: Part[]): { mu: number; safe: boolean } => {
    const { s, loopGain } = simulator.run(parts);
    const mu = loopGain.reduce((least, _, point) => Math.min(least, muAt(s, point)), Infinity);
    return { mu, safe: loopGain.every((gain) => isSafe(mu, gain)) };
  };
  const figures = (parts: Part[]): StageFigures => {
    const device = deviceOf(parts, frequency, z0);
    const noiseMeasure = device.noise && operatingPoint(device, { gammaS: device.noise.gammaOpt }).noiseMeasure;
    return { mu: check(parts).mu, fminDb: device.noise?.fminDb, gainDb: maximumGain(device).gainDb, noiseMeasure };
  };

  const remedyOf = (kind: RemedyKind): Remedy => {
    const inShunt = kind.startsWith('shunt');
    const valueOf = (strength: number): number =>
      inShunt ? z0 / strength : (z0 * strength) / (kind === 'source-inductance' ? 2 * Math.PI * frequency : 1);
    const at = (strength: number): { mu: number; safe: boolean } => check(built({ kind, value: valueOf(strength) }));
    let nearest = { strength: STRENGTHS[0], mu: -Infinity };
    for (const [step, strength] of STRENGTHS.filter(
      (each) => kind !== 'source-inductance' || each <= MOST_INDUCTIVE,
    ).entries()) {
      const { mu, safe } = at(strength);
      if (mu > nearest.mu) nearest = { strength, mu };
      if (!safe) continue;
      let [weak, strong] = [STRENGTHS[step - 1] ?? 0, strength];
      for (let round = 0; round < BISECTIONS; round++) {
        if (at((weak + strong) / 2).safe) strong = (weak + strong) / 2;
        else weak = (weak + strong) / 2;
      }
      // An inductance works only within a window, which the margin may overshoot.
      const standard = standardBounds(valueOf(strong * MARGIN), builder.materials.series ?? 'E24')[inShunt ? 0 : 1];
      const value = check(built({ kind, value: standard })).safe ? standard : valueOf(strength);
      return { kind, limit: valueOf(strong), value, ...figures(built({ kind, value })) };
    }
    const [value] = standardBounds(valueOf(nearest.strength), builder.materials.series ?? 'E24');
    return { kind, value, ...figures(built({ kind, value })) };
  };
  const stable = check(built()).safe;
  // An inductance that was given stays as it is.
  const kinds = stable ? [] : KINDS.filter((kind) => kind !== 'source-inductance' || !recipe.sourceInductance);
  return { stable, before: figures(built()), remedies: kinds.map(remedyOf) };
}
