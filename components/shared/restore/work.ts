// What a reader has done in an element, in the form in which it outlasts a reload.
import type { Snapshot } from '../input/input-layers.js';

/** Starts every key in the browser's storage. The page's path follows. */
export const KEY_PREFIX = 'lna-elements:work:';

/** One element's work. Stored copies must keep opening: see `VERSION` in records.ts. */
export interface KeptWork {
  /** As text, or as a boolean for a flag. Null is an input that the reader cleared. */
  inputs?: Record<string, string | boolean | null>;
  /** The page's inputs that gave way to the reader's file. */
  hidden?: string[];
  /** What each `WorkPart` saved, by its name. */
  parts?: Record<string, unknown>;
  /** By the child's place among those that have inputs. */
  children?: Record<number, KeptWork>;
}

/**
 * Work that is not an input with an attribute, such as an opened file. An element adds one with `keep(name, part)`.
 * For an input that has no attribute, the part must have the input's name.
 */
export interface WorkPart<Data = unknown> {
  /**
   * Undefined while the reader has done nothing here. The data is JSON, but may hold typed arrays and Blobs too.
   * Each of those is stored once, so give the same object each time. A `name` beside one is shown in the offer.
   */
  save(tools: WorkTools): Data | undefined;
  /**
   * With undefined, goes back to what the page gave. Parts are restored first, and the inputs once the element has
   * settled. If `save` then gives undefined, the restoring has failed.
   */
  restore(data: Data | undefined, tools: WorkTools): void | Promise<void>;
}

/** For a part that holds elements which are not in the page, such as the stages that the reader added. */
export interface WorkTools {
  /** Undefined if the reader has done nothing to it. */
  workOf(element: Workpiece): KeptWork | undefined;
  restore(element: Workpiece, work: KeptWork | undefined): Promise<void>;
}

/** An element whose work can be saved and restored. */
export interface Workpiece extends Element {
  readonly workParts: ReadonlyMap<string, WorkPart>;
  readonly inputNames: string[];
  readonly readerInput: Snapshot;
  readonly hiddenPageInput: string[];
  readonly settled: Promise<void>;
  hasAttributeFor(name: string): boolean;
  entryText(name: string): string | undefined;
  pageValue(name: string): unknown;
  setByReader(name: string, raw: unknown): void;
  restoreReaderInput(snapshot?: Snapshot, names?: readonly string[]): void;
  hidePageInput(names: readonly string[]): void;
}
