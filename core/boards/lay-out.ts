import type { Part } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import type { Board } from './board.js';
import type { LayoutOptions } from './options.js';

/** Draws a built ladder, whose items have ids and whose lines are microstrip, from left to right. */
export function layOut<Data>(built: Part<Data>[], options: LayoutOptions): Board {
  throw new InputError('bad-value', `${built.length} parts cannot be laid out at ${options.frequency} Hz yet.`);
}
