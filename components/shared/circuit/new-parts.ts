// What the editor can add. Each starts at a value that disturbs the circuit only a little.
import type { WrittenPart } from '../../../core/circuits/notation.js';
import {
  isLumped,
  type Component,
  type IdealLine,
  type LineKind,
  type Lumped,
  type Placement,
} from '../../../core/circuits/parts.js';
import { standardOfSize, type Series } from '../../../core/values/standard-values.js';

export interface Scale {
  frequency: number;
  z0: number;
  series?: Series;
}

const KINDS = ['inductor', 'capacitor', 'resistor'] as const;

/** Its impedance is `ratio` times Z0 in size. */
function component(kind: Component['kind'], ratio: number, { frequency, z0, series }: Scale): Component {
  return { kind, value: standardOfSize(kind, ratio * z0, frequency, series) };
}

function line(kind: LineKind, degrees: number, { frequency, z0 }: Scale): IdealLine {
  return { kind, z0, degrees, frequency };
}

export function newParts(scale: Scale): [string, WrittenPart][] {
  const placed = (placement: Placement): [string, WrittenPart][] =>
    KINDS.map((kind) => [
      `${placement === 'series' ? 'Series' : 'Shunt'} ${kind}`,
      { ...component(kind, placement === 'series' ? 0.1 : 10, scale), placement },
    ]);
  return [
    ...placed('series'),
    ...placed('shunt'),
    ['Line', line('line', 10, scale)],
    ['Open stub', line('open-stub', 10, scale)],
    ['Shorted stub', line('short-stub', 90, scale)],
    ['Ideal transformer', { kind: 'transformer', ratio: 1 }],
  ];
}

/** The ways in which a part can grow: a branch by one more component, and a transistor by a common lead or feedback. */
export function extensions(part: WrittenPart, scale: Scale): [string, WrittenPart][] {
  if (part.kind === 'network' && !part.passive) {
    const lead = part.commonLead;
    const feedback: Lumped = {
      kind: 'branch',
      wiring: 'series',
      of: [component('resistor', 20, scale), component('capacitor', 0.1, scale)],
    };
    const all: [string, WrittenPart | false][] = [
      ['Inductor in the common lead', !lead && { ...part, commonLead: component('inductor', 0.05, scale) }],
      ['Shorted line in the common lead', !lead && { ...part, commonLead: line('short-stub', 3, scale) }],
      ['Shunt feedback, R and C', !part.feedback && { ...part, feedback }],
    ];
    return all.filter((choice): choice is [string, WrittenPart] => Boolean(choice[1]));
  }
  if (!isLumped(part)) return [];
  const { placement, ...piece } = part;
  return (['series', 'parallel'] as const).flatMap((wiring) =>
    KINDS.map((kind): [string, WrittenPart] => {
      const of = piece.kind === 'branch' && piece.wiring === wiring ? piece.of : [piece];
      return [
        `${kind[0].toUpperCase()}${kind.slice(1)} in ${wiring} with it`,
        { kind: 'branch', wiring, of: [...of, component(kind, wiring === 'series' ? 0.1 : 10, scale)], placement },
      ];
    }),
  );
}
