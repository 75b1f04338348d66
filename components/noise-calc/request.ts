import type { Worksheet, WorksheetRequest } from '../../core/requests/noise-worksheet.js';
import { T0 } from '../../core/values/constants.js';
import { formatNumber } from '../../core/values/format.js';
import { parseComplex } from '../../core/values/parse-complex.js';
import { parseMeasurements, type NoiseMeasurement } from '../../core/values/parse-table.js';
import { complex, type Codec } from '../shared/input/codecs.js';
import type { NoiseCalc } from './noise-calc.js';

export type SectionName = 'thermal' | 'shot' | 'figure' | 'output' | 'rn' | 'fit';

const FIGURE_INPUTS = ['nf', 'noiseFactor', 'noiseTemperature'];

/** Each section's inputs, of which the first `own` make a page open it, and the parts of the result that they give. */
export const SECTIONS: Record<
  SectionName,
  { inputs: string[]; own: number; parts: Exclude<keyof Worksheet, 'problems'>[] }
> = {
  thermal: { inputs: ['resistance', 'temperature', 'bandwidth'], own: 1, parts: ['thermal'] },
  shot: { inputs: ['current', 'bandwidth'], own: 1, parts: ['shot'] },
  figure: { inputs: FIGURE_INPUTS, own: 3, parts: ['figure'] },
  output: { inputs: ['gain', ...FIGURE_INPUTS, 'temperature', 'bandwidth'], own: 1, parts: ['output'] },
  rn: { inputs: ['fmin', 'gammaOpt', 'nfAtZ0', 'z0'], own: 3, parts: ['resistance'] },
  fit: { inputs: ['measurements', 'z0'], own: 1, parts: ['fit', 'measurements'] },
};

/** What stands in for each input that is not given. The readings are of a device with NFmin 0.8 dB, Γopt 0.45∠60° and Rn 12 Ω. */
export const EXAMPLES = {
  resistance: 50,
  temperature: T0,
  bandwidth: 1e6,
  current: 1e-3,
  nf: 1.5,
  gain: 20,
  z0: 50,
  fmin: 0.8,
  gammaOpt: '0.45∠60°',
  nfAtZ0: 1.2,
  measurements:
    '0∠0° 1.21 dB\n0.3∠60° 0.85 dB\n0.6∠0° 1.67 dB\n0.6∠70° 0.90 dB\n0.6∠140° 2.12 dB\n0.5∠-120° 2.79 dB\n0.5∠-50° 2.23 dB',
};

export const measurementsCodec: Codec<NoiseMeasurement[]> = {
  read: (raw) =>
    parseMeasurements(typeof raw === 'string' ? raw : `${measurementsCodec.write(raw as NoiseMeasurement[])}\n`),
  write: (rows) => rows.map(({ gammaS, nfDb }) => `${complex.write(gammaS)} ${formatNumber(nfDb, 9)} dB`).join('\n'),
};

export function worksheetRequest(element: NoiseCalc): WorksheetRequest {
  const value = (name: Exclude<keyof typeof EXAMPLES, 'gammaOpt' | 'measurements'>): number =>
    element[name] ?? EXAMPLES[name];
  const {
    noiseFactor,
    noiseTemperature,
    gammaOpt = parseComplex(EXAMPLES.gammaOpt),
    measurements = parseMeasurements(EXAMPLES.measurements),
  } = element;
  return {
    resistance: value('resistance'),
    temperature: value('temperature'),
    bandwidth: value('bandwidth'),
    current: value('current'),
    figure: (noiseFactor ?? noiseTemperature) === undefined ? { nfDb: value('nf') } : { noiseFactor, noiseTemperature },
    gainDb: value('gain'),
    z0: value('z0'),
    atCenter: { fminDb: value('fmin'), gammaOpt, nfDb: value('nfAtZ0') },
    measurements,
  };
}
