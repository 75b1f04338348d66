// The model's N-port at one frequency. Each matrix has a row and a column for each terminal, against ground.
import { checked } from '../values/check.js';
import type { CopperModel } from './model.js';
import { sheetResistance } from './surface.js';
import { complexMatrix, eliminateAfter, invertSymmetric, type ComplexMatrix } from './symmetric.js';

/** Lower frequencies are solved at this one. A floating pad has no impedance at 0 Hz. */
const LOWEST_FREQUENCY = 1e3;

/** In ohms. It is reciprocal and passive at every frequency, in the model's range or not. */
export function copperImpedance(model: CopperModel, frequency: number): ComplexMatrix {
  const { terminals, inductance, squares, elastance, slabElastance, substrate } = model;
  const hertz = Math.max(checked(frequency, 'The frequency', { atLeast: 0 }, 'frequency'), LOWEST_FREQUENCY);
  const omega = 2 * Math.PI * hertz;
  const surface = sheetResistance(substrate, hertz);
  const leakage = substrate.lossTangent / omega;
  const resistanceAt = (at: number): number => surface * squares[at] + leakage * slabElastance[at];
  const reactanceAt = (at: number): number => omega * inductance[at] - elastance[at] / omega;

  const rows = terminals + model.modes;
  const coupled = complexMatrix(terminals + model.lowModes);
  const { size, re, im } = coupled;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      re[i * size + j] = resistanceAt(i * rows + j);
      im[i * size + j] = reactanceAt(i * rows + j);
    }
  }

  // A high mode of impedance z, which meets the terminals through reactances x, adds x·xᵀ/z.
  const mutual = new Float64Array(terminals);
  for (let mode = size; mode < rows; mode++) {
    const resistance = resistanceAt(mode * rows + mode);
    const reactance = reactanceAt(mode * rows + mode);
    const squared = resistance * resistance + reactance * reactance;
    for (let i = 0; i < terminals; i++) {
      mutual[i] = reactanceAt(mode * rows + i);
      const factorRe = (mutual[i] * resistance) / squared;
      const factorIm = (-mutual[i] * reactance) / squared;
      for (let j = 0; j <= i; j++) {
        re[i * size + j] += factorRe * mutual[j];
        im[i * size + j] += factorIm * mutual[j];
      }
    }
  }
  return eliminateAfter(coupled, terminals);
}

/** In siemens. */
export function copperAdmittance(model: CopperModel, frequency: number): ComplexMatrix {
  return invertSymmetric(copperImpedance(model, frequency));
}

/** S = I − 2·z0·(Z + z0·I)⁻¹. */
export function copperScattering(model: CopperModel, frequency: number, z0: number): ComplexMatrix {
  const loaded = copperImpedance(model, frequency);
  const { size } = loaded;
  for (let i = 0; i < size; i++) loaded.re[i * size + i] += z0;
  const { re, im } = invertSymmetric(loaded);
  return {
    size,
    re: re.map((value, at) => (at % (size + 1) === 0 ? 1 : 0) - 2 * z0 * value),
    im: im.map((value) => -2 * z0 * value),
  };
}
