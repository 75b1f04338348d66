import type { Problem } from '../../../core/errors.js';

/** What one input was last set to. Text that cannot be read is kept, with the reason. */
export interface Entry {
  text?: string;
  value?: unknown;
  problem?: Problem;
  /** What the reader typed for the values inside it, by the name of their field. */
  inner?: ReadonlyMap<string, Entry>;
}

export const UNSET: Entry = {};

/** All that the reader has entered, to be put back later. */
export type Snapshot = ReadonlyMap<string, Entry>;

export function sameSnapshot(before: Snapshot, now: Snapshot): boolean {
  return before.size === now.size && [...now].every(([name, entry]) => before.get(name) === entry);
}

/**
 * An element's inputs, in two layers: the reader's lies over the page's, until the page sets that input again.
 * Rivals are ways to give one thing. Of those, only the one set last counts.
 */
export class InputLayers {
  /** In the order in which they were set. */
  private readonly page = new Map<string, Entry>();
  private reader = new Map<string, Entry>();
  private readonly hidden = new Set<string>();

  /** `rivalsOf` includes the name itself. */
  constructor(private readonly rivalsOf: (name: string) => string[]) {}

  get(name: string): Entry {
    return this.reader.get(name) ?? this.fromPage(name);
  }

  isFromReader(name: string): boolean {
    return this.reader.has(name);
  }

  get snapshot(): Snapshot {
    return new Map(this.reader);
  }

  setByPage(name: string, entry: Entry, overrulesReader: boolean): void {
    this.page.delete(name);
    if (entry !== UNSET) this.page.set(name, entry);
    if (!overrulesReader) return;
    for (const rival of entry === UNSET ? [name] : this.rivalsOf(name)) {
      this.reader.delete(rival);
      this.hidden.delete(rival);
    }
  }

  setByReader(name: string, entry: Entry): void {
    for (const rival of entry === UNSET ? [] : this.rivalsOf(name)) this.reader.set(rival, UNSET);
    this.reader.set(name, entry);
  }

  /** Takes these inputs of the reader's back to a snapshot. */
  restore(snapshot: Snapshot, names: string[]): void {
    this.reader = new Map([
      ...[...this.reader].filter(([name]) => !names.includes(name)),
      ...[...snapshot].filter(([name]) => names.includes(name)),
    ]);
  }

  /** Sets aside these inputs of the page's, and no others. */
  hide(names: string[]): void {
    this.hidden.clear();
    for (const name of names) this.hidden.add(name);
  }

  fromPage(name: string): Entry {
    const entry = this.hidden.has(name) ? undefined : this.page.get(name);
    const rivals = entry ? this.rivalsOf(name) : [];
    return entry && (rivals.length === 1 || [...this.page.keys()].findLast((other) => rivals.includes(other)) === name)
      ? entry
      : UNSET;
  }
}
