import type { Complex } from '../../core/values/complex.js';
import type { AnalysisRequest } from '../../core/workbench/analyze.js';
import type { Goal, Termination } from '../../core/workbench/terminations.js';
import { PLANES } from '../shared/circles/planes.js';
import type { NoiseCircles } from './noise-circles.js';

export const TERMINATION_INPUTS: string[] = Object.values(PLANES).flatMap(({ gamma, impedance }) => [gamma, impedance]);
export const LEVEL_INPUTS = ['noise', 'gain', 'sourceGain', 'loadGain', 'noiseMeasure', 'vswrIn', 'vswrOut'];

export function analysisRequest(element: NoiseCircles): AnalysisRequest {
  const { startFrom, unilateral, mapped, noise, gain } = element;
  return {
    source: termination(element.gammaS, element.sourceImpedance),
    load: termination(element.gammaL, element.loadImpedance),
    startFrom,
    unilateral,
    mapped,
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
