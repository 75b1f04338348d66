import { formatFixed, formatFrequency, formatFrequencyRange } from '../../core/values/format.js';
import type { Contour } from '../../core/circles/contours.js';
import type { Goal } from '../../core/terminations/optima.js';
import { formatMeasure } from '../shared/controls/figures.js';
import type { NoiseCirclesResult } from './result.js';

// Why a quantity does not exist, in words. The rest take `_` before a subscript.

export function whyNoNoise({ file, frequency = 0 }: NoiseCirclesResult): string {
  if (!file) return 'Noise needs all three of NF_min, Γ_opt and R_n.';
  const missing = `The file has no noise data at ${formatFrequency(frequency)}`;
  const gap = file.noiseGaps.find(([low, high]) => low < frequency && frequency < high);
  if (gap) return `${missing}: its rows skip ${formatFrequencyRange(...gap)}, which is too far to interpolate.`;
  if (file.noiseRange) return `${missing}: it covers ${formatFrequencyRange(...file.noiseRange)}.`;
  const hadRows = file.warnings.some(({ code }) => code === 'noise-row-dropped');
  return hadRows ? 'The file has no usable noise data.' : 'The file has no noise data, only S-parameters.';
}

export function whyNoOptimum(result: NoiseCirclesResult, goal: Goal): string {
  if (goal === 'max-gain')
    return (
      'A potentially unstable device has no simultaneous match: its gain grows without limit towards the unstable ' +
      'region. Choose a gain below MSG, and find the quietest point of that circle.'
    );
  if (!result.device.noise) return whyNoNoise(result);
  return 'No stable source with G_A above 0 dB reaches the minimum noise measure.';
}

export function whyNoCircle(
  { device, maximumGain, unilateral, leastNoiseMeasure }: NoiseCirclesResult,
  { family }: Contour,
): string {
  const above = (name: string, db: number | undefined): string =>
    db === undefined ? 'out of reach' : `above ${name}, ${formatFixed(db, 2)} dB`;
  switch (family) {
    case 'noise':
      return `below NF_min, ${formatFixed(device.noise?.fminDb, 2)} dB`;
    case 'available':
    case 'operating':
      return above('MAG', maximumGain.kind === 'MAG' ? maximumGain.gainDb : undefined);
    case 'source':
    case 'load':
      return above('the maximum', unilateral?.merit?.maximum[family === 'source' ? 'gsDb' : 'glDb']);
    case 'measure':
      return leastNoiseMeasure === undefined
        ? 'out of reach'
        : `below the minimum, ${formatMeasure(leastNoiseMeasure)}`;
    default:
      return 'the port is unstable';
  }
}
