import { InputError, quoted } from '../../errors.js';
import { complexAt, noiseRow, sIndex, type Network, type NoiseData } from '../../networks/network.js';
import { checkNetwork } from '../../networks/create-network.js';
import { renormalizeNoise } from '../../networks/renormalize.js';
import { abs2, angleDegrees, magnitude, type Complex } from '../../values/complex.js';
import { toDb } from '../../values/decibels.js';
import { withoutDust } from '../../values/steps.js';
import type { DataFormat } from './options.js';
import { caveatsOf } from './caveats.js';

export interface WriteOptions {
  /** By default 1, where that can hold the network. */
  version?: 1 | 2;
  /** `MA` by default. */
  format?: DataFormat;
}

const DIGITS = 12;
const PAIRS_PER_LINE = 4;
/** Zero has no value in decibels, and other readers refuse "-inf". This one underflows to exactly 0. */
const ZERO_DB = -9999;

/**
 * scikit-rf finds version 1's noise data only by a fall in frequency. Noise that starts at the last network row is
 * therefore written in version 2 or, if version 1 is asked for, lower by this factor.
 */
const JUST_BELOW = 1 - 1e-12;

const PAIRS: Record<DataFormat, (value: Complex) => number[]> = {
  MA: (value) => [magnitude(value), angleDegrees(value)],
  DB: (value) => [Math.max(toDb(abs2(value)), ZERO_DB), angleDegrees(value)],
  RI: ({ re, im }) => [re, im],
};

/** The network as Touchstone text, noise data included. */
export function writeTouchstone(network: Network, options: WriteOptions = {}): string {
  checkNetwork(network);
  const { frequencies, z0, noise } = network;
  const noiseStartsAbove = noise !== undefined && noise.frequencies[0] > frequencies[frequencies.length - 1];
  const oneReference = [...z0, noise?.z0 ?? z0[0]].every((ohms) => ohms === z0[0]);
  const noiseStartsBelow = noise === undefined || noise.frequencies[0] < frequencies[frequencies.length - 1];
  const { version = oneReference && noiseStartsBelow ? 1 : 2, format = 'MA' } = options;

  if (!Object.hasOwn(PAIRS, format))
    throw new InputError('bad-value', `${quoted(String(format))} is not a Touchstone format. Use MA, DB or RI.`);
  // Written without it, such data would pass for sound.
  const caveat = network.warnings?.some(({ code }) => code === 'not-renormalised')
    ? '! Data is not renormalized\n'
    : '';
  if (version === 2) return caveat + versionTwo(network, format).join('\n');
  if (version !== 1)
    throw new InputError('bad-value', `${quoted(String(version))} is not a Touchstone version. Use 1 or 2.`);
  if (noiseStartsAbove)
    throw new InputError(
      'bad-value',
      'Version 1 cannot hold noise data that starts above the last network row. Write version 2.',
    );
  return caveat + versionOne(network, format).join('\n');
}

function versionOne(network: Network, format: DataFormat): string[] {
  const { z0 } = network;
  const top = network.frequencies[network.frequencies.length - 1];
  const noise = network.noise && { ...network.noise, frequencies: network.noise.frequencies.slice() };
  if (noise?.frequencies[0] === top) noise.frequencies[0] = withoutDust(top * JUST_BELOW);
  const references = new Set(z0).size === 1 ? [z0[0]] : z0;
  return [
    `# Hz S ${format} R ${references.join(' ')}`,
    ...networkLines(network, format),
    ...(noise
      ? [
          '! Noise: frequency, NFmin in dB, magnitude and angle of Gamma_opt, Rn/R',
          ...noiseLines(renormalizeNoise(noise, z0[0]), z0[0]),
        ]
      : []),
    '',
  ];
}

function versionTwo(network: Network, format: DataFormat): string[] {
  const { ports, frequencies, z0, noise } = network;
  return [
    '[Version] 2.0',
    `# Hz S ${format} R ${noise?.z0 ?? z0[0]}`,
    `[Number of Ports] ${ports}`,
    ...(ports === 2 ? ['[Two-Port Data Order] 21_12'] : []),
    `[Number of Frequencies] ${frequencies.length}`,
    ...(noise ? [`[Number of Noise Frequencies] ${noise.frequencies.length}`] : []),
    `[Reference] ${z0.join(' ')}`,
    '[Network Data]',
    ...networkLines(network, format),
    ...(noise ? ['[Noise Data]', ...noiseLines(noise, 1)] : []),
    '[End]',
    '',
  ];
}

function networkLines({ ports, frequencies, s, z0 }: Network, format: DataFormat): string[] {
  return Array.from(frequencies, (frequency, row) => {
    const pair = (i: number, j: number): string => numbers(PAIRS[format](complexAt(s, sIndex(ports, row, i, j))));
    if (ports === 2) return [frequency, pair(0, 0), pair(1, 0), pair(0, 1), pair(1, 1)].join(' ');

    const pairs = z0.flatMap((_, i) =>
      z0.map((_, j) => (i + j > 0 && j % PAIRS_PER_LINE === 0 ? '\n  ' : ' ') + pair(i, j)),
    );
    return frequency + pairs.join('');
  });
}

function noiseLines(noise: NoiseData, ohmsPerUnit: number): string[] {
  return Array.from(noise.frequencies, (frequency, row) => {
    const { fminDb, gammaOpt, rnOhms } = noiseRow(noise, row);
    return `${frequency} ${numbers([fminDb, ...PAIRS.MA(gammaOpt), rnOhms / ohmsPerUnit])}`;
  });
}

function numbers(values: number[]): string {
  return values.map((value) => Number(value.toPrecision(DIGITS))).join(' ');
}

/** For embed code and saved designs, which must keep the doubts about the original file. */
export function writeWithCaveats(network: Network): string {
  return caveatsOf(network) + writeTouchstone(network);
}
