import type { Circle } from '../two-ports/locus.js';
import { noiseCircle } from '../two-ports/noise.js';
import type { Complex } from '../values/complex.js';
import type { NoiseMeasurement } from '../values/parse-table.js';
import { defaultNoiseLevels } from '../workbench/levels.js';
import { fitNoiseParameters, noiseResistance, type NoiseFit, type NoiseResistance } from './extract.js';
import { convertNoise, outputNoise, type NoiseFigure, type OutputNoise } from './figure.js';
import { shotNoise, thermalNoise, type ShotNoise, type ThermalNoise } from './sources.js';

export interface WorksheetRequest {
  resistance: number;
  temperature: number;
  bandwidth: number;
  current: number;
  figure: Partial<NoiseFigure>;
  gainDb: number;
  z0: number;
  atCenter: { fminDb: number; gammaOpt: Complex; nfDb: number };
  measurements: NoiseMeasurement[];
}

/** All that `<noise-calc>` shows. */
export interface Worksheet {
  thermal: ThermalNoise;
  shot: ShotNoise;
  figure: NoiseFigure;
  output: OutputNoise & { systemTemperature: number };
  resistance: NoiseResistance & { z0: number };
  fit: NoiseFit & { measurements: NoiseMeasurement[]; circles: { nfDb: number; locus: Circle }[] };
}

export function noiseWorksheet(request: WorksheetRequest): Worksheet {
  const { temperature, bandwidth, gainDb, z0, measurements } = request;
  const figure = convertNoise(request.figure);
  const { noiseTemperature } = figure;
  const fit = fitNoiseParameters(measurements, { z0 });
  const zero = { re: 0, im: 0 };
  const device = { s11: zero, s12: zero, s21: zero, s22: zero, z0, noise: fit };
  const circles = defaultNoiseLevels(device).flatMap((nfDb) => {
    const locus = noiseCircle(device, nfDb);
    return locus ? [{ nfDb, locus }] : [];
  });
  return {
    thermal: thermalNoise(request),
    shot: shotNoise(request),
    figure,
    output: { ...outputNoise({ gainDb, noiseTemperature, sourceTemperature: temperature, bandwidth }), systemTemperature: temperature + noiseTemperature },
    resistance: { ...noiseResistance({ ...request.atCenter, z0 }), z0 },
    fit: { ...fit, measurements, circles },
  };
}
