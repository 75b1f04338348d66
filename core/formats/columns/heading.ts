// What one heading means, as instruments and datasheets write it: "re:Trc1_S11", "S21(DEG)", "|Γopt|", "Rn/50".
import { LIMITS } from '../../limits.js';
import type { Parameter } from '../touchstone/options.js';
import type { Column, Meaning, ComplexPart } from './column.js';

export const FREQUENCY_UNITS = ['Hz', 'kHz', 'MHz', 'GHz', 'THz'];

/** The first that matches counts, so that "Mag (dB)" is in decibels and "Phase (rad)" in radians. */
const PART_WORDS: [ComplexPart, RegExp][] = [
  ['radians', /^rad(ians?)?$/],
  ['degrees', /^(ang(le)?|arg|pha(se)?|deg(rees?)?|theta|[°º∠<φθ])$/],
  ['imaginary', /^im(ag(inary)?)?$/],
  ['real', /^re(al)?$/],
  ['dB', /^(db|log|logmag|mlog)$/],
  ['magnitude', /^(mag(n|nitude)?|lin(ear|mag)?|mlin|abs|ampl?(itude)?|\|)$/],
];

const MATRIX_ENTRY = /(?<![a-z])([syz])[ _]?[[(]?(?:(\d+), ?(\d+)|(\d)_?(\d))(?!\d)/;
const PART_BEFORE_NAME = /^(re|im|real|imag|mag|db|ang|arg|phase)(?=[syz]\d|[gsγ]opt)/;
const GAMMA_OPT = /(?<![a-z])(γ|gamma|\uf047|g|s)[ _-]?(opt|o(?![a-z]))/;
/** Values that are worked out from an S-parameter, and often carry its name. */
const DERIVED = /swr|delay|loss|msg|²|\^2/;

export function readHeading(heading: string): Column {
  const text = heading.slice(0, LIMITS.valueCharacters).toLowerCase().replace(PART_BEFORE_NAME, '$1 ');
  return { ...meaningOf(text), heading };
}

function meaningOf(text: string): Meaning {
  const words: string[] = text.match(/[a-z]+|[°º∠φθωγ|]|^</g) ?? [];
  const part = PART_WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];

  if (/(?<![a-z])n?f[ _]?(min|opt|o(?![a-z]))/.test(text)) return { kind: 'fmin' };
  if (/^(freq|stimulus|f$|[kmgt]?hz$|f[kmgt]?hz$)/.test(words[0] ?? ''))
    return { kind: 'frequency', hertzPerUnit: hertzPerUnitIn(text) };
  if (GAMMA_OPT.test(text)) return { kind: 'gamma-opt', part };
  if (/^\W*r[ _]?n(?![a-z])/.test(text)) return { kind: 'rn', inOhms: isRnInOhms(text) };
  if (DERIVED.test(text)) return { kind: 'other' };

  const port = /^port_?z\[?(\d+)/.exec(text)?.[1];
  if (port) return { kind: 'port-impedance', port: Number(port), part };
  return matrixEntry(text, words, part) ?? onePortValue(words, part);
}

export function hertzPerUnitIn(text: string): number | undefined {
  const unit = /[kmgt]?hz/i.exec(text)?.[0].toLowerCase();
  return unit ? 1000 ** FREQUENCY_UNITS.findIndex((name) => name.toLowerCase() === unit) : undefined;
}

function isRnInOhms(text: string): boolean | undefined {
  if (/\/ ?(50|z|r)|norm/.test(text)) return false;
  return /ω|ohm/.test(text) ? true : undefined;
}

function matrixEntry(text: string, words: string[], part?: ComplexPart): Meaning | undefined {
  const match = MATRIX_ENTRY.exec(text);
  if (!match) return undefined;
  const parameter = match[1].toUpperCase() as Parameter;
  const i = Number(match[2] ?? match[4]);
  const j = Number(match[3] ?? match[5]);
  // An analyser names a trace after its S-parameter even when it shows it as an impedance or an admittance.
  const isConverted = parameter === 'S' && words.some((word) => /^([zyrx]|ohms?|ω)$/.test(word));
  if (!isConverted) return i > 0 && j > 0 ? { kind: 'matrix', parameter, i, j, part } : { kind: 'other' };
  const impedance = onePortValue(
    words.filter((word) => word !== 's' && word !== 'trc'),
    part,
  );
  return i === j && impedance.kind === 'matrix' ? { ...impedance, i, j } : { kind: 'other' };
}

/** Antenna analysers name no port: "R", "Xs (Ω)", "Re(Z)", "Gamma mag", or only "Real". */
function onePortValue(words: string[], part?: ComplexPart): Meaning {
  const isOhms = (word: string): boolean => /^(ohms?|ω)$/.test(word);
  const name = words.filter((word) => !isOhms(word) && !PART_WORDS.some(([, pattern]) => pattern.test(word))).join(' ');
  const entry = (parameter: Parameter, itsPart?: ComplexPart): Meaning => ({
    kind: 'matrix',
    parameter,
    i: 1,
    j: 1,
    part: itsPart,
  });
  // "|X|" has lost its sign, and is of no use.
  if (!part && /^(rs?|resistance|zre(al)?)$/.test(name)) return entry('Z', 'real');
  if (!part && /^(j?xs?|reactance|zim(ag)?)$/.test(name)) return entry('Z', 'imaginary');
  if (/^(z|zs|zin|impedance)$/.test(name) || (!name && part && words.some(isOhms))) return entry('Z', part);
  if (/^(γ|gamma|rho|reflection|s)$/.test(name)) return entry('S', part);
  return !name && part ? { kind: 'part-only', part } : { kind: 'other' };
}
