// Between a network's S and noise parameters, and its chain.
import type { Problem } from '../../errors.js';
import { deltaIm, deltaRe, S11, S12, S21, S22 } from '../../networks/flat.js';
import { resample } from '../../networks/interpolate.js';
import { complexAt, noiseRow, type Network, type NoiseData } from '../../networks/network.js';
import { isPhysicalNoise, noiseFault } from '../../networks/noise-parameters.js';
import { renormalize } from '../../networks/renormalize.js';
import { abs2 } from '../../values/complex.js';
import { toDb } from '../../values/decibels.js';
import { formatFrequency } from '../../values/format.js';
import { admittanceToGamma, gammaToAdmittance } from '../../values/reflection.js';
import { A, B, C, D, EE, EI, FORWARD, II, REVERSE, STRIDE, type Chain } from './chain.js';
import { newChain } from './chain-pool.js';
import { addThermalNoise, removeGain } from '../passivity.js';

/** With Gopt/|Yopt| below this, Γopt is on the rim but for rounding. */
const LEAST_CONDUCTANCE = 1e-6;
/** An NFmin this little below 0 dB is a lossless circuit's rounding. */
const ROUNDING_DB = 1e-12;

/** A file at the frequencies of a sweep, and in its reference. */
export interface SweptFile {
  s: Float64Array;
  chain: Chain;
  warnings: Problem[];
}

/** Its noise is unknown where the file has no noise data, and everywhere unless it is asked for. */
export function sweepTransistor(
  network: Network,
  frequencies: Float64Array,
  z0: number,
  withNoise: boolean,
): SweptFile {
  const { s, noise } = sweepFile(network, frequencies, z0, withNoise);
  const chain = newChain(frequencies.length).fill(NaN);
  putScattering(chain, s);
  if (!noise) return { s, chain, warnings: [] };

  const doubtful = setNoise(chain, noise, frequencies);
  if (doubtful === undefined) return { s, chain, warnings: [] };
  const message =
    `A transistor’s noise parameters are not physical at ${formatFrequency(doubtful, 4)}, ` +
    'so treat the noise figure with care.';
  return { s, chain, warnings: [{ code: 'noise-unphysical', message }] };
}

/** `heat` is the part's temperature over T0. */
export function sweepPassive(network: Network, frequencies: Float64Array, z0: number, heat: number): SweptFile {
  const { s } = sweepFile(network, frequencies, z0, false);
  const warnings = removeGain(s, frequencies);
  const chain = new Float64Array(STRIDE * frequencies.length);
  putScattering(chain, s);
  if (heat > 0) addThermalNoise(chain, s, heat);
  return { s, chain, warnings };
}

function sweepFile(network: Network, frequencies: Float64Array, z0: number, withNoise: boolean): Network {
  const swept = resample(withNoise ? network : { ...network, noise: undefined }, frequencies);
  const references = [...swept.z0, swept.noise?.z0 ?? z0];
  return references.every((reference) => reference === z0) ? swept : renormalize(swept, z0);
}

/** Gives the chain these S-parameters, all times `scale` and S21 times `extraGain` too. It leaves the noise alone. */
export function putScattering(chain: Chain, s: Float64Array, scale = 1, extraGain = 1): void {
  const matrix = new Float64Array(8);
  for (let at = 0, from = 0; at < chain.length; at += STRIDE, from += 8) {
    for (let entry = 0; entry < 8; entry++) matrix[entry] = scale * s[from + entry];
    matrix[S21] *= extraGain;
    matrix[S21 + 1] *= extraGain;
    const s11Re = matrix[S11];
    const s11Im = matrix[S11 + 1];
    const s22Re = matrix[S22];
    const s22Im = matrix[S22 + 1];
    const detRe = deltaRe(matrix, 0);
    const detIm = deltaIm(matrix, 0);
    // Pozar's table 4.2, times 2·S21.
    put(chain, at + A, 1 + s11Re - s22Re - detRe, s11Im - s22Im - detIm);
    put(chain, at + B, 1 + s11Re + s22Re + detRe, s11Im + s22Im + detIm);
    put(chain, at + C, 1 - s11Re - s22Re + detRe, detIm - s11Im - s22Im);
    put(chain, at + D, 1 - s11Re + s22Re - detRe, s22Im - s11Im - detIm);
    put(chain, at + FORWARD, 2 * matrix[S21], 2 * matrix[S21 + 1]);
    put(chain, at + REVERSE, 2 * matrix[S12], 2 * matrix[S12 + 1]);
  }
}

function put(chain: Chain, at: number, first: number, second: number): void {
  chain[at] = first;
  chain[at + 1] = second;
}

/** The noise rows are at some of the sweep's frequencies. It returns the first of them that is not physical, if any. */
function setNoise(chain: Chain, noise: NoiseData, frequencies: Float64Array): number | undefined {
  const { fminDb, gammaOpt, rnOhms, z0 } = noise;
  let unphysical: number | undefined;
  for (let point = 0, row = 0; point < frequencies.length; point++) {
    if (frequencies[point] !== noise.frequencies[row]) continue;
    const at = STRIDE * point;
    const scale = chain[at + FORWARD] ** 2 + chain[at + FORWARD + 1] ** 2;
    const rn = (scale * rnOhms[row]) / z0;
    const y = gammaToAdmittance(complexAt(gammaOpt, 2 * row), 1) ?? { re: NaN, im: NaN };
    const excess = scale * Math.expm1((fminDb[row] * Math.LN10) / 10);
    put(chain, at + EI, excess / 2 - rn * y.re, rn * y.im);
    chain[at + EE] = rn;
    chain[at + II] = rn * abs2(y);
    // Rows that are well within the limit, as nearly all are, need no closer test.
    if (excess > 4 * rn * y.re && !isPhysicalNoise(noiseRow(noise, row), z0)) unphysical ??= frequencies[point];
    row++;
  }
  return unphysical;
}

/** The rows at which noise parameters exist. They do not where the noise is unknown or nil, or Γopt is on the rim. */
export function noiseParametersOf(chain: Chain, frequencies: Float64Array, z0: number): NoiseData | undefined {
  const noise = {
    frequencies: new Float64Array(frequencies.length),
    fminDb: new Float64Array(frequencies.length),
    gammaOpt: new Float64Array(2 * frequencies.length),
    rnOhms: new Float64Array(frequencies.length),
    z0,
  };
  let rows = 0;
  for (let point = 0, at = 0; point < frequencies.length; point++, at += STRIDE) {
    const scale = 1 / (chain[at + FORWARD] ** 2 + chain[at + FORWARD + 1] ** 2);
    const size = chain[at + II] / chain[at + EE];
    const b = chain[at + EI + 1] / chain[at + EE];
    const g = Math.sqrt(size - b * b);
    if (!(g * g > LEAST_CONDUCTANCE ** 2 * size)) continue;
    const fminDb = toDb(1 + 2 * scale * (chain[at + EI] + chain[at + EE] * g));
    const row = {
      fminDb: fminDb > -ROUNDING_DB ? Math.max(fminDb, 0) : fminDb,
      gammaOpt: admittanceToGamma({ re: g, im: b }, 1),
      rnOhms: scale * chain[at + EE] * z0,
    };
    if (noiseFault(row)) continue;
    noise.frequencies[rows] = frequencies[point];
    noise.fminDb[rows] = row.fminDb;
    noise.gammaOpt[2 * rows] = row.gammaOpt.re;
    noise.gammaOpt[2 * rows + 1] = row.gammaOpt.im;
    noise.rnOhms[rows] = row.rnOhms;
    rows++;
  }
  if (rows === 0) return undefined;
  if (rows === frequencies.length) return noise;
  return {
    frequencies: noise.frequencies.slice(0, rows),
    fminDb: noise.fminDb.slice(0, rows),
    gammaOpt: noise.gammaOpt.slice(0, 2 * rows),
    rnOhms: noise.rnOhms.slice(0, rows),
    z0,
  };
}
