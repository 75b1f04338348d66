// What the editor can add. Each starts at a value that disturbs the circuit only a little.
import type { WrittenPart } from '../../../../core/circuits/notation.js';
import {
  isLumped,
  type Component,
  type IdealLine,
  type LineKind,
  type Lumped,
  type Placement,
} from '../../../../core/circuits/parts.js';
import { standardOfSize, type Series } from '../../../../core/values/standard-values.js';

export interface Scale {
  frequency: number;
  z0: number;
  series?: Series;
}

/** Impedances over Z0 that a new part has, by how it is wired. */
const GENTLE = { series: 0.1, shunt: 10, parallel: 10, lead: 0.05, feedback: 20 };
/** A shorted stub starts as a quarter wave, which is an open circuit. */
const DEGREES = { short: 10, lead: 3, quarterWave: 90 };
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
      { ...component(kind, GENTLE[placement], scale), placement },
    ]);
  return [
    ...placed('series'),
    ...placed('shunt'),
    ['Line', line('line', DEGREES.short, scale)],
    ['Open stub', line('open-stub', DEGREES.short, scale)],
    ['Shorted stub', line('short-stub', DEGREES.quarterWave, scale)],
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
      of: [component('resistor', GENTLE.feedback, scale), component('capacitor', GENTLE.series, scale)],
    };
    const all: [string, WrittenPart | false][] = [
      ['Inductor in the common lead', !lead && { ...part, commonLead: component('inductor', GENTLE.lead, scale) }],
      ['Shorted line in the common lead', !lead && { ...part, commonLead: line('short-stub', DEGREES.lead, scale) }],
      ['Shunt feedback, R and C', !part.feedback && { ...part, feedback }],
    ];
    return all.filter((choice): choice is [string, WrittenPart] => Boolean(choice[1]));
  }
  if (!isLumped(part)) return [];
  const { placement, ...lumped } = part;
  return (['series', 'parallel'] as const).flatMap((wiring) =>
    KINDS.map((kind): [string, WrittenPart] => {
      const of = lumped.kind === 'branch' && lumped.wiring === wiring ? lumped.of : [lumped];
      return [
        `${kind[0].toUpperCase()}${kind.slice(1)} in ${wiring} with it`,
        { kind: 'branch', wiring, of: [...of, component(kind, GENTLE[wiring], scale)], placement },
      ];
    }),
  );
}
