import type { Complex } from '../../core/values/complex.js';
import type { AnalysisRequest } from '../../core/circles/analyze.js';
import type { Goal, Termination } from '../../core/terminations/optima.js';
import { PLANES } from '../shared/circles/planes.js';
import type { NoiseCircles } from './noise-circles.js';

export const TERMINATION_INPUTS: string[] = Object.values(PLANES).flatMap(({ gamma, impedance }) => [gamma, impedance]);
export const LEVEL_INPUTS = ['noise', 'gain', 'sourceGain', 'loadGain', 'noiseMeasure', 'vswrIn', 'vswrOut'];

export const LIMIT_INPUTS = {
  minGainDb: 'minGain',
  maxNfDb: 'maxNf',
  maxVswrIn: 'maxVswrIn',
  maxVswrOut: 'maxVswrOut',
} as const;

export function isBest(goal: unknown): boolean {
  return goal === 'best-noise' || goal === 'best-gain';
}

/** Sets the source, and lets the load follow it. */
export function leadWithSource(element: NoiseCircles, source: Complex | Goal, type?: 'lna-input' | 'lna-change'): void {
  for (const name of ['gammaL', 'loadImpedance', 'unilateral', 'startFrom']) element.setByReader(name, undefined);
  element.enter('gammaS', source, type);
}

export function analysisRequest(element: NoiseCircles): AnalysisRequest {
  const { startFrom, unilateral, mapped, noise, gain } = element;
  const isLimited = element.hasInput(...Object.values(LIMIT_INPUTS)) || isBest(element.gammaS);
  return {
    source: termination(element.gammaS, element.sourceImpedance),
    load: termination(element.gammaL, element.loadImpedance),
    startFrom,
    unilateral,
    mapped,
    limits: isLimited
      ? Object.fromEntries(Object.entries(LIMIT_INPUTS).map(([limit, name]) => [limit, element[name]]))
      : undefined,
    levels: {
      noise,
      available: gain,
      operating: gain,
      source: element.sourceGain,
      load: element.loadGain,
      measure: element.noiseMeasure,
      'vswr-in': element.vswrIn,
      'vswr-out': element.vswrOut,
    },
  };
}

function termination(gamma: Complex | Goal | undefined, impedance: Complex | undefined): Termination | undefined {
  return impedance ? { impedance } : gamma;
}
