// Between a network's S and noise parameters, and its chain.
import { InputError, type Problem } from '../errors.js';
import { resample } from '../networks/interpolate.js';
import { complexAt, noiseRow, type Network, type NoiseData } from '../networks/network.js';
import { isPhysicalNoise, noiseFault } from '../networks/noise-parameters.js';
import { renormalize } from '../networks/renormalize.js';
import { deltaIm, deltaRe } from '../networks/flat.js';
import { abs2 } from '../values/complex.js';
import { fromDb, toDb } from '../values/decibels.js';
import { formatFrequency, formatNumber } from '../values/format.js';
import { admittanceToGamma, gammaToAdmittance } from '../values/reflection.js';
import { A, addTransformed, B, C, D, EE, EI, FORWARD, II, REVERSE, STRIDE, type Chain } from './chain.js';

/** Less gain than this is the rounding of a lossless part's file. */
const ROUNDING = 1e-4;
/** More gain than this is no error of calibration. */
const MOST_PASSIVE_GAIN = 2;
/** With Gopt/|Yopt| below this, Γopt is on the rim but for rounding. */
const LEAST_CONDUCTANCE = 1e-6;

/** `heat` is for a passive part: its temperature over T0. Without it the noise comes from the network's own data. */
export function chainOf(
  network: Network,
  frequencies: Float64Array,
  z0: number,
  heat?: number,
): { chain: Chain; warnings: Problem[] } {
  const { s, noise } = renormalize(resample(network, frequencies), z0);
  const chain = new Float64Array(STRIDE * frequencies.length);
  for (let at = 0, from = 0; at < chain.length; at += STRIDE, from += 8) {
    const s11Re = s[from],
      s11Im = s[from + 1],
      s22Re = s[from + 6],
      s22Im = s[from + 7];
    const detRe = deltaRe(s, from),
      detIm = deltaIm(s, from);
    // Pozar's table 4.2, times 2·S21.
    put(chain, at + A, 1 + s11Re - s22Re - detRe, s11Im - s22Im - detIm);
    put(chain, at + B, 1 + s11Re + s22Re + detRe, s11Im + s22Im + detIm);
    put(chain, at + C, 1 - s11Re - s22Re + detRe, detIm - s11Im - s22Im);
    put(chain, at + D, 1 - s11Re + s22Re - detRe, s22Im - s11Im - detIm);
    put(chain, at + FORWARD, 2 * s[from + 4], 2 * s[from + 5]);
    put(chain, at + REVERSE, 2 * s[from + 2], 2 * s[from + 3]);
    if (heat === undefined) chain.fill(NaN, at + EE, at + STRIDE);
  }
  if (heat !== undefined) return { chain, warnings: addThermalNoise(chain, s, frequencies, heat) };
  if (!noise) return { chain, warnings: [] };
  setNoise(chain, noise, frequencies.indexOf(noise.frequencies[0]));
  const doubtful = noise.frequencies.find((_, row) => !isPhysicalNoise(noiseRow(noise, row), z0));
  return {
    chain,
    warnings:
      doubtful === undefined
        ? []
        : [
            {
              code: 'noise-unphysical',
              message: `A transistor’s noise parameters are not physical at ${formatFrequency(doubtful, 4)}, so treat the noise figure with care.`,
            },
          ],
  };
}

function put(chain: Chain, at: number, first: number, second: number): void {
  chain[at] = first;
  chain[at + 1] = second;
}

function setNoise(chain: Chain, { fminDb, gammaOpt, rnOhms, z0 }: NoiseData, firstPoint: number): void {
  rnOhms.forEach((ohms, row) => {
    const at = STRIDE * (firstPoint + row);
    const scale = chain[at + FORWARD] ** 2 + chain[at + FORWARD + 1] ** 2;
    const rn = (scale * ohms) / z0;
    const y = gammaToAdmittance(complexAt(gammaOpt, 2 * row), 1) ?? { re: NaN, im: NaN };
    put(chain, at + EI, (scale * (fromDb(fminDb[row]) - 1)) / 2 - rn * y.re, rn * y.im);
    chain[at + EE] = rn;
    chain[at + II] = rn * abs2(y);
  });
}

/** Bosma's theorem: the noise waves' correlation is I − S·S†. A negative eigenvalue of that is gain, and is clipped. */
function addThermalNoise(chain: Chain, s: Float64Array, frequencies: Float64Array, heat: number): Problem[] {
  let worst = { gain: 1, frequency: 0 };
  frequencies.forEach((frequency, point) => {
    const [aRe, aIm, bRe, bIm, cRe, cIm, dRe, dIm] = s.subarray(8 * point, 8 * point + 8);
    const first = 1 - aRe * aRe - aIm * aIm - bRe * bRe - bIm * bIm;
    const second = 1 - cRe * cRe - cIm * cIm - dRe * dRe - dIm * dIm;
    const crossRe = -(aRe * cRe + aIm * cIm + bRe * dRe + bIm * dIm);
    const crossIm = -(aIm * cRe - aRe * cIm + bIm * dRe - bRe * dIm);
    const spread = Math.hypot((first - second) / 2, crossRe, crossIm);
    const low = (first + second) / 2 - spread;
    const high = low + 2 * spread;
    if (1 - low > worst.gain) worst = { gain: 1 - low, frequency };
    const shift = Math.min(low, 0);
    const scale = heat * (low >= 0 ? 1 : high > 0 ? high / (high - low) : 0);
    const toSources = Float64Array.of(cRe, cIm, -1 - aRe, -aIm, -cRe, -cIm, aRe - 1, aIm);
    addTransformed(
      chain,
      STRIDE * point,
      toSources,
      0,
      scale * (first - shift),
      scale * crossRe,
      scale * crossIm,
      scale * (second - shift),
    );
  });

  const excess = `${formatNumber(toDb(worst.gain), 2)} dB of gain at ${formatFrequency(worst.frequency, 4)}`;
  if (worst.gain > MOST_PASSIVE_GAIN)
    throw new InputError('not-passive', `It is marked as passive, but has ${excess}.`);
  return worst.gain > 1 + ROUNDING
    ? [
        {
          code: 'slightly-active',
          message: `A passive part’s data shows up to ${excess}. Its noise is taken as that of a lossless part there.`,
        },
      ]
    : [];
}

/** The rows at which noise parameters exist. They do not where the noise is unknown, or is nil, or Γopt is on the rim. */
export function noiseParametersOf(chain: Chain, frequencies: Float64Array, z0: number): NoiseData | undefined {
  const noise = {
    frequencies: frequencies.slice(),
    fminDb: frequencies.slice(),
    gammaOpt: new Float64Array(2 * frequencies.length),
    rnOhms: frequencies.slice(),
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
      fminDb: fminDb > -1e-12 ? Math.max(fminDb, 0) : fminDb,
      gammaOpt: admittanceToGamma({ re: g, im: b }, 1),
      rnOhms: scale * chain[at + EE] * z0,
    };
    if (noiseFault(row)) continue;
    noise.frequencies[rows] = frequencies[point];
    noise.fminDb[rows] = row.fminDb;
    noise.gammaOpt[2 * rows] = row.gammaOpt.re;
    noise.gammaOpt[2 * rows + 1] = row.gammaOpt.im;
    noise.rnOhms[rows++] = row.rnOhms;
  }
  if (rows === 0) return undefined;
  return {
    frequencies: noise.frequencies.slice(0, rows),
    fminDb: noise.fminDb.slice(0, rows),
    gammaOpt: noise.gammaOpt.slice(0, 2 * rows),
    rnOhms: noise.rnOhms.slice(0, rows),
    z0,
  };
}
