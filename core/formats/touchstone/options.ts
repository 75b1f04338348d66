import { quoted } from '../../errors.js';
import { tokenValue } from './tokens.js';
import { fileError } from './warnings.js';

export type DataFormat = 'MA' | 'DB' | 'RI';
export type Parameter = 'S' | 'Y' | 'Z' | 'H' | 'G';

export interface Options {
  hertzPerUnit: number;
  parameter: Parameter;
  format: DataFormat;
  /** One resistance, or in version 1.1 one for each port. */
  references: number[];
}

export const DEFAULT_OPTIONS: Options = { hertzPerUnit: 1e9, parameter: 'S', format: 'MA', references: [50] };

const UNITS = ['HZ', 'KHZ', 'MHZ', 'GHZ', 'THZ'];

/** Instruments also start comments and headings with `#`. */
export function isOptionLine(line: string): boolean {
  const isOption = (word: string): boolean => /^([kmgt]?hz|[syzhg]|ma|db|ri|r=?[\d.]*|[\d.+e]+|ohms?|)$/i.test(word);
  return (
    line.startsWith('#') &&
    line
      .slice(1)
      .split(/[\s,;"]+/)
      .every(isOption)
  );
}

/** Reads what follows the `#`. The words come in any order and case. */
export function parseOptions(text: string, line: number): Options {
  const commasSeparate = /[a-z],[a-z\d]/i.test(text);
  const words = (commasSeparate ? text : text.replace(/(\d),(\d)/g, '$1.$2')).match(/[^\s,;"]+/g) ?? [];
  const given: Partial<Options> = {};
  const set = <Key extends keyof Options>(key: Key, value: Options[Key], word: string): void => {
    if (key in given && String(given[key]) !== String(value))
      throw fileError('bad-header', `${quoted(word)} contradicts the rest of the option line.`, line);
    given[key] = value;
  };

  for (let at = 0; at < words.length; at++) {
    const word = words[at].toUpperCase();
    if (UNITS.includes(word)) set('hertzPerUnit', 1000 ** UNITS.indexOf(word), words[at]);
    else if (/^[SYZHG]$/.test(word)) set('parameter', word as Parameter, words[at]);
    else if (/^(MA|DB|RI)$/.test(word)) set('format', word as DataFormat, words[at]);
    else if (/^R=?[\d.]*$/.test(word)) {
      const values = [word.replace(/^R=?/, '')].filter(Boolean);
      for (; tokenValue(words[at + 1] ?? '') !== undefined; at++) values.push(words[at + 1]);
      set('references', parseReferences(values.length > 0 ? values : [words[at + 1] ?? ''], line), word);
    } else if (!/^OHMS?$/.test(word)) {
      throw fileError(
        'bad-header',
        `The option line holds ${quoted(words[at])}. Expected a unit (Hz, kHz, MHz, GHz), S, Y, Z, H or G, ` +
          'a format (MA, DB, RI), or R and a resistance.',
        line,
      );
    }
  }
  return { ...DEFAULT_OPTIONS, ...given };
}

export function parseReferences(words: string[], line: number): number[] {
  return words.map((word) => {
    const ohms = tokenValue(word) ?? NaN;
    if (ohms > 0 && ohms < Infinity) return ohms;
    throw fileError(
      'bad-header',
      `Expected a reference resistance above 0 Ω, but found ${word ? quoted(word) : 'none'}.`,
      line,
    );
  });
}
