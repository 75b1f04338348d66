import type { Complex } from '../../core/values/complex.js';
import type { AnalysisRequest } from '../../core/circles/analyze.js';
import type { Goal, Termination } from '../../core/terminations/optima.js';
import { isBestPair, LIMIT_INPUTS, type DesignInput, type Form, type LevelInput, type LimitInput } from './form.js';

export function analysisRequest(form: Form<DesignInput | LevelInput | LimitInput | 'mapped'>): AnalysisRequest {
  const { startFrom, unilateral, mapped, noise, gain, minGain, maxNf, maxVswrIn, maxVswrOut } = form;
  const isLimited = form.hasInput(...LIMIT_INPUTS) || isBestPair(form.gammaS);
  return {
    source: termination(form.gammaS, form.sourceImpedance),
    load: termination(form.gammaL, form.loadImpedance),
    startFrom,
    unilateral,
    mapped,
    limits: isLimited ? { minGainDb: minGain, maxNfDb: maxNf, maxVswrIn, maxVswrOut } : undefined,
    levels: {
      noise,
      available: gain,
      operating: gain,
      source: form.sourceGain,
      load: form.loadGain,
      measure: form.noiseMeasure,
      'vswr-in': form.vswrIn,
      'vswr-out': form.vswrOut,
    },
  };
}

function termination(gamma: Complex | Goal | undefined, impedance: Complex | undefined): Termination | undefined {
  return impedance ? { impedance } : gamma;
}
