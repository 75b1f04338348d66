// The topologies that the optimiser starts from, and the small changes by which it goes from one to another.
import { biasPaths } from '../circuits/bias.js';
import {
  isLine,
  isShunt,
  isTransistor,
  itemsOf,
  mapItems,
  type Component,
  type IdealLine,
  type LineKind,
  type Lumped,
  type Part,
  type Placement,
} from '../circuits/parts.js';
import { valueOfSize } from '../values/standard-values.js';
import type { DesignSpec, Ladder } from './design-spec.js';
import { copyOf, freeItems } from './variables.js';
import type { Random } from '../values/random.js';

const MOST_COMPONENTS_PER_STAGE = 14;
/** Over Z0. A line keeps its width while it is tuned, so that its dispersion is computed once. */
const LINE_IMPEDANCES = [0.5, 0.7, 1, 1.4, 1.8, 2.2];

export function countOf(ladder: Ladder): number {
  return ladder.flatMap(itemsOf).length - ladder.filter(isTransistor).length;
}

/** Ladders with the same parts in the same places have the same shape. */
export function shapeOf(ladder: Ladder): string {
  return ladder
    .map(
      (part) =>
        (isShunt(part) ? '|' : '-') +
        ('wiring' in part ? part.wiring[0] : '') +
        itemsOf(part)
          .map((item) => item.kind.slice(0, 2) + ('z0' in item ? item.z0 : ''))
          .join(''),
    )
    .join('');
}

export function isSound(ladder: Ladder): boolean {
  return (
    countOf(ladder) <= MOST_COMPONENTS_PER_STAGE * ladder.filter(isTransistor).length &&
    biasPaths(ladder).every(({ fault }) => !fault)
  );
}

/** The ladder without each of its components and lines in turn, and without each branch and feedback path as a whole. */
export function prunings(ladder: Ladder): Ladder[] {
  const items = ladder.flatMap(itemsOf).filter((item) => item.kind !== 'network');
  const groups = ladder.flatMap((part) =>
    part.kind === 'branch'
      ? [itemsOf(part)]
      : part.kind === 'network' && part.feedback
        ? [itemsOf<number>(part.feedback)]
        : [],
  );
  return [...items.map((item) => [item]), ...groups]
    .map((gone) => mapItems(ladder, (item) => ((gone as unknown[]).includes(item) ? undefined : item)))
    .filter(isSound);
}

export class Moves {
  private readonly impedances: number[];

  constructor(
    private readonly spec: DesignSpec,
    private readonly random: Random,
  ) {
    const { z0, frequency, builder } = spec;
    const buildable = LINE_IMPEDANCES.map((ratio) => Number((ratio * z0).toPrecision(3))).filter(
      (ohms) => builder.build([{ kind: 'line', z0: ohms, degrees: 90, frequency }]).flaws.length === 0,
    );
    this.impedances = buildable.length > 0 ? buildable : [z0];
  }

  /** A plain amplifier with random values. Each transistor is the index of its file. */
  fresh(transistors: number[]): Ladder {
    const { random } = this;
    const stage = (network: number, index: number): Ladder => [
      ...(index === 0 ? [...this.some(0.5, () => this.reactive()), this.block()] : []),
      this.feed(0.3),
      ...this.some(0.7, () => this.reactive('series')),
      { kind: 'network', network, ...(random.next() < 0.8 && { commonLead: this.part('inductor', 0.02, 0.25) }) },
      ...this.some(0.7, () => this.damper()),
      ...this.some(0.4, () => this.reactive('series')),
      this.feed(0.7),
      this.block(),
      ...this.some(0.4, () => this.reactive()),
    ];
    return transistors.flatMap(stage);
  }

  /** A neighbour of the ladder, which may not be sound. `other` has as many stages. */
  changed(start: Ladder, other: Ladder): Ladder {
    const { random } = this;
    const ladder = copyOf(start);
    const at = random.below(ladder.length);
    const part = ladder[at];
    const anyPart = (): Part<number> =>
      random.pick([() => this.reactive(), () => this.reactive(), () => this.damper(), () => this.feed(0.7)])();
    const choice = random.next();
    if (choice < 0.33) return ladder.toSpliced(random.below(ladder.length + 1), 0, anyPart());
    if (choice < 0.43) return random.pick(prunings(ladder)) ?? ladder;
    if (choice < 0.52) {
      const stage = random.below(ladder.filter(isTransistor).length);
      const [cut, otherCut] = [ladder, other].map((each) => each.indexOf(each.filter(isTransistor)[stage]));
      return [...ladder.slice(0, cut), ...other.slice(otherCut)];
    }
    if (choice < 0.6) return this.shaken(ladder, 3);
    if (part.kind === 'network') {
      const feedback: Lumped = {
        kind: 'branch',
        wiring: 'series',
        of: [this.part('resistor', 10, 150), this.part('capacitor', 0.1, 3)],
      };
      // A layout cannot show feedback.
      return ladder.with(
        at,
        part.commonLead && !this.spec.builder.materials.substrate && random.next() < 0.7
          ? { ...part, feedback }
          : { ...part, commonLead: this.part('inductor', 0.02, 0.3) },
      );
    }
    if (choice < 0.7) return ladder.toSpliced(at, 1).toSpliced(Math.max(at + random.pick([-2, -1, 1, 2]), 0), 0, part);
    if (choice < 0.85 || !('placement' in part))
      return ladder.with(
        at,
        isLine(part) && random.next() < 0.6 ? { ...part, z0: random.pick(this.impedances) } : anyPart(),
      );
    return ladder.with(at, this.grown(part));
  }

  /** With each free value off by up to this factor. */
  shaken(start: Ladder, factor: number): Ladder {
    const ladder = copyOf(start);
    for (const item of freeItems(ladder)) {
      if ('value' in item) item.value *= this.random.between(1 / factor, factor);
      else item.degrees *= this.random.between(1 / factor, factor) ** 0.5;
    }
    return ladder;
  }

  private some(chance: number, make: () => Part<number>): Ladder {
    return this.random.next() < chance ? [make()] : [];
  }

  /** Its impedance is between these multiples of Z0 in size. */
  private part(kind: Component['kind'], low: number, high: number): Component {
    const { z0, frequency } = this.spec;
    return { kind, value: valueOfSize(kind, z0 * this.random.between(low, high), frequency) };
  }

  private line(kind: LineKind, low: number, high: number): IdealLine {
    return {
      kind,
      z0: this.random.pick(this.impedances),
      degrees: this.random.between(low, high),
      frequency: this.spec.frequency,
    };
  }

  private reactive(placement: Placement = this.random.pick(['series', 'shunt'])): Part<number> {
    if (this.spec.lines) return placement === 'series' ? this.line('line', 5, 70) : this.line('open-stub', 8, 60);
    const kind = this.random.pick(
      placement === 'series'
        ? (['inductor', 'inductor', 'capacitor'] as const)
        : (['inductor', 'capacitor', 'capacitor'] as const),
    );
    return { ...(placement === 'series' ? this.part(kind, 0.1, 1.5) : this.part(kind, 1, 10)), placement };
  }

  private block(): Part<number> {
    return { ...this.part('capacitor', 0.05, 1.5), placement: 'series' };
  }

  /** `damped` is the chance that it has a resistor. With lines, the only lumped inductor is the choke behind such a resistor. */
  private feed(damped: number): Part<number> {
    const choke = this.part('inductor', 0.7, 15);
    if (this.random.next() < damped)
      return { kind: 'branch', wiring: 'series', of: [choke, this.part('resistor', 0.1, 2.5)], placement: 'shunt' };
    return this.spec.lines ? this.line('short-stub', 25, 100) : { ...choke, placement: 'shunt' };
  }

  /** A resistor, alone or with a part that keeps it to one side of the band. */
  private damper(): Part<number> {
    const inSeries = this.random.next() < 0.6;
    const resistor = inSeries ? this.part('resistor', 0.05, 1.5) : this.part('resistor', 1, 12);
    const placement = inSeries ? 'series' : 'shunt';
    if (this.random.next() < 0.45) return { ...resistor, placement };
    const partner = this.part(
      this.spec.lines ? 'capacitor' : this.random.pick(['inductor', 'capacitor']),
      inSeries ? 0.1 : 1,
      inSeries ? 2 : 15,
    );
    return { kind: 'branch', wiring: inSeries ? 'parallel' : 'series', of: [resistor, partner], placement };
  }

  private grown({ placement, ...piece }: Lumped & { placement: Placement }): Part<number> {
    const wiring = piece.kind === 'branch' ? piece.wiring : placement === 'series' ? 'parallel' : 'series';
    const of = piece.kind === 'branch' ? piece.of : [piece];
    const lacking = (['resistor', 'inductor', 'capacitor'] as const).filter(
      (kind) => !of.some((inner) => inner.kind === kind) && !(kind === 'inductor' && this.spec.lines),
    );
    if (lacking.length === 0) return { ...piece, placement };
    return {
      kind: 'branch',
      wiring,
      of: [
        ...of,
        wiring === 'series'
          ? this.part(this.random.pick(lacking), 0.05, 1)
          : this.part(this.random.pick(lacking), 2, 40),
      ],
      placement,
    };
  }
}
