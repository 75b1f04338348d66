import type { Entry, Snapshot } from './input-layers.js';

/** `lna-input` is a step of a drag or of typing, and `lna-change` commits it. */
export type InputEventType = 'lna-input' | 'lna-change';

/**
 * An element's inputs, as a helper sees them. `Name` lists those that it works with, and `Pick` narrows the methods.
 * `InputElement` describes each method.
 */
export interface Inputs<Name extends string> {
  readonly readerInput: Snapshot;
  entry(name: Name): Entry;
  entryText(name: Name): string | undefined;
  hasInput(...names: Name[]): boolean;
  isFromReader(name: Name): boolean;
  setByReader(name: Name, raw: unknown): void;
  enter(name: Name, raw: unknown, type?: InputEventType): void;
  enterEntry(name: Name, entry: Entry, type?: InputEventType): void;
  announce(name: Name): void;
  emitChange(name: string, value?: unknown): void;
  restoreReaderInput(snapshot?: Snapshot, names?: readonly Name[]): void;
  hidePageInput(names: readonly Name[]): void;
}
