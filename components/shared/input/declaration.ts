import type { PropertyDeclaration } from 'lit';
import { toProblem } from '../../../core/errors.js';
import { flag, type Codec } from './codecs.js';
import { UNSET, type Entry } from './input-layers.js';

/** What `@input` records about an input. */
export interface InputDeclaration extends PropertyDeclaration {
  codec: Codec<unknown>;
  attribute: string | false;
  /** Inputs of one group are ways to give one thing, and the one set last counts. */
  group?: string;
}

export function attributeOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/**
 * The attributes that set an input. Besides `min-gain` there is `mingain`: on a server, React and Vue write the
 * property's name as an attribute, and HTML puts that in lower case.
 */
export function attributesOf(name: string, { attribute, codec }: InputDeclaration): string[] {
  if (attribute) return [attribute, name.toLowerCase()];
  return codec.takesText ? [name.toLowerCase()] : [];
}

/** Never throws. An error in what the page set names the attribute, since no field stands beside it. */
export function readEntry(
  name: string,
  { codec, attribute }: InputDeclaration,
  raw: unknown,
  setBy: 'page' | 'reader',
): Entry {
  if (codec === flag) return { value: flag.read(raw) };
  const text = typeof raw === 'string' ? raw : undefined;
  if (raw === undefined || raw === null || text?.trim() === '') return UNSET;
  try {
    return { text, value: codec.read(raw) };
  } catch (error) {
    const problem = toProblem(error);
    const message = setBy === 'page' ? `${attribute || name}: ${problem.message}` : problem.message;
    return { text, problem: { ...problem, field: name, message } };
  }
}

function sameJson(before: unknown, now: unknown): boolean {
  return JSON.stringify(before) === JSON.stringify(now);
}

export function sameEntry({ codec }: InputDeclaration, before: Entry, now: Entry): boolean {
  if (!sameJson(before.problem, now.problem)) return false;
  if (before.value === undefined || now.value === undefined) return before.value === now.value;
  return (codec.same ?? sameJson)(before.value, now.value);
}
