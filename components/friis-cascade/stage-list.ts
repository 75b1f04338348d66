import type { ReactiveController } from 'lit';
import { prefixOf } from '../shared/export/embed-code.js';
import { History } from '../shared/element/history.js';
import type { InputElement } from '../shared/input/input-element.js';
import { sameSnapshot, type Snapshot } from '../shared/input/input-layers.js';
import type { FriisCascade } from './friis-cascade.js';
import { FriisStage } from './friis-stage.js';

/** The reader's arrangement. The page's children are never moved, so a framework that owns them is not upset. */
interface Arrangement {
  order: FriisStage[];
  removed: FriisStage[];
}

interface Moment extends Arrangement {
  inputs: Map<InputElement, Snapshot>;
}

const EXAMPLE = [
  { name: 'Cable', loss: '0.5 dB' },
  { name: 'LNA', gain: '16 dB', nf: '0.9 dB', oip3: '25 dBm' },
  { name: 'Mixer', gain: '-7 dB', nf: '8 dB', iip3: '12 dBm' },
];

/** The stages in the order that the reader sees, with undo. */
export class StageList implements ReactiveController {
  private arrangement: Arrangement = { order: [], removed: [] };
  readonly history: History<Moment>;
  private readonly children = new MutationObserver(() => this.host.invalidate());
  private example?: FriisStage[];
  private hadChildren = false;

  constructor(private readonly host: FriisCascade) {
    host.addController(this);
    this.history = new History<Moment>(host, {
      first: { ...this.arrangement, inputs: new Map() },
      now: () => this.now(),
      restore: (moment) => this.restore(moment),
      isSame,
    });
  }

  hostConnected(): void {
    this.children.observe(this.host, { childList: true });
  }

  hostDisconnected(): void {
    this.children.disconnect();
  }

  get stages(): FriisStage[] {
    const { order, removed } = this.arrangement;
    const given = this.given.filter((stage) => !removed.includes(stage));
    const stages = order.filter((stage) => given.includes(stage) || (stage.maker && !this.example?.includes(stage)));
    // A child that the reader has not placed goes after the one that it follows in the page.
    given.forEach(
      (stage, index) => stages.includes(stage) || stages.splice(stages.indexOf(given[index - 1]) + 1, 0, stage),
    );
    return stages;
  }

  /** Whether all there is to see is a bare tag's example, untouched. */
  get isExample(): boolean {
    return !this.hadChildren && !this.history.can('undo');
  }

  /** A stage of the reader's own, which `arrange` puts in place. */
  make(inputs: Record<string, unknown>): FriisStage {
    const stage = Object.assign(
      document.createElement(`${prefixOf(this.host, 'friis-cascade')}friis-stage`) as FriisStage,
      inputs,
    );
    stage.maker = this.host;
    // So that an error in a pasted cell is worded for the reader, and not for a page's author.
    for (const [name, text] of Object.entries(inputs)) if (stage.entry(name).problem) stage.setByReader(name, text);
    return stage;
  }

  /** Leaving a stage out removes it. A change that is not `done` is part of a drag, and is not a step to undo. */
  arrange(order: FriisStage[], done = true): void {
    this.arrangement = { order, removed: this.given.filter((stage) => !order.includes(stage)) };
    this.host.invalidate();
    this.host.requestUpdate();
    if (done) this.host.emitChange('stages');
  }

  move(stage: FriisStage, to: number, done = true): void {
    this.arrange(this.stages.filter((other) => other !== stage).toSpliced(Math.max(to, 0), 0, stage), done);
  }

  /** The page's stages, or for a bare tag an example. */
  private get given(): FriisStage[] {
    this.hadChildren ||= this.host.childElementCount > 0;
    if (this.hadChildren) return [...this.host.children].filter((child) => child instanceof FriisStage);
    return document.readyState === 'loading' ? [] : (this.example ??= EXAMPLE.map((inputs) => this.make(inputs)));
  }

  private now(): Moment {
    return {
      ...this.arrangement,
      inputs: new Map([this.host, ...this.stages].map((element) => [element, element.readerInput])),
    };
  }

  private restore({ order, removed, inputs }: Moment): void {
    this.arrangement = { order, removed };
    for (const element of [this.host, ...this.stages]) element.restoreReaderInput(inputs.get(element));
    this.host.invalidate();
  }
}

function isSame(before: Moment, now: Moment): boolean {
  return (
    now.order === before.order &&
    [...now.inputs].every(([element, inputs]) => sameSnapshot(before.inputs.get(element) ?? new Map(), inputs))
  );
}
