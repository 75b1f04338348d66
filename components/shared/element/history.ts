import { html, type TemplateResult } from 'lit';
import { button, icon } from '../input/fields.js';
import type { InputElement } from '../input/input-element.js';
import { sameSnapshot, type Snapshot } from '../input/input-layers.js';

export type Direction = 'undo' | 'redo';

/** How an element's state is taken, put back and compared. */
interface Moments<Moment> {
  first: Moment;
  now(): Moment;
  restore(moment: Moment): void;
  isSame(before: Moment, now: Moment): boolean;
}

const MOST_UNDOS = 200;

/** Undo and redo, with a step for each change that the reader commits. */
export class History<Moment> {
  private readonly steps: Record<Direction, Moment[]> = { undo: [], redo: [] };
  private committed: Moment;

  constructor(
    private readonly host: InputElement,
    private readonly moments: Moments<Moment>,
  ) {
    this.committed = moments.first;
    host.addEventListener('lna-change', () => this.commit());
    host.addEventListener('keydown', (event) => this.key(event));
  }

  can(direction: Direction): boolean {
    return this.steps[direction].length > 0;
  }

  go(direction: Direction): void {
    const moment = this.steps[direction].pop();
    if (!moment) return;
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push(this.moments.now());
    this.moments.restore(moment);
    this.committed = this.moments.now();
    this.host.emitChange(direction);
    this.host.requestUpdate();
  }

  renderButtons(): TemplateResult {
    const step = (direction: Direction, description: string, path: string): TemplateResult =>
      button(icon(path), () => this.go(direction), { description, unavailable: !this.can(direction) });
    return html`<span class="icons"
      >${step('undo', 'Undo', 'M4 1.5L1.5 4L4 6.5M1.5 4H7.5a3 3 0 0 1 0 6.5H5')}${step('redo', 'Redo', 'M8 1.5L10.5 4L8 6.5M10.5 4H4.5a3 3 0 0 0 0 6.5H7')}</span
    >`;
  }

  /** In a text field, these keys are the field's own. */
  private key(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (
      !(event.ctrlKey || event.metaKey) ||
      (key !== 'z' && key !== 'y') ||
      (event.composedPath()[0] as Element).matches('[type=text], textarea')
    )
      return;
    event.preventDefault();
    this.go(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  private commit(): void {
    const now = this.moments.now();
    if (this.moments.isSame(this.committed, now)) return;
    this.steps.undo = [...this.steps.undo.slice(1 - MOST_UNDOS), this.committed];
    this.steps.redo = [];
    this.committed = now;
  }
}

/** For an element whose whole state is in its own inputs. */
export function inputHistory(host: InputElement): History<Snapshot> {
  return new History<Snapshot>(host, {
    first: new Map(),
    now: () => host.readerInput,
    restore: (snapshot) => host.restoreReaderInput(snapshot),
    isSame: sameSnapshot,
  });
}
