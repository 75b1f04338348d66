import { quoted } from '../errors.js';
import { plainText } from '../values/numerals.js';
import { tokenValue } from './touchstone/tokens.js';
import { fileError } from './touchstone/warnings.js';

export interface TextLine {
  text: string;
  /** Counted from 1. */
  line: number;
}

/** The lines of a CITI or MDIF file that hold more than a comment, trimmed. */
export function textLines(text: string): TextLine[] {
  return plainText(text)
    .split(/\r\n?|\n/)
    .map((whole, index) => ({ text: whole.split('!', 1)[0].trim(), line: index + 1 }))
    .filter((line) => line.text);
}

export function numbersIn({ text, line }: TextLine): number[] {
  return (text.match(/[^\s,]+/g) ?? []).map((word) => {
    const value = tokenValue(word);
    if (value === undefined) throw fileError('bad-row', `Found ${quoted(word)} where a number was expected.`, line);
    return value;
  });
}
