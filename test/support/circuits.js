import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createNetwork, readTouchstone } from 'lna-elements/core';
import { parseParts } from '../../build/core/circuits/notation.js';
import { between } from './core.js';
import { fetRow } from './nodal.js';

export const sample = (name = '3V-30mA') =>
  readTouchstone(readFileSync(new URL(`../../demo/data/phemt-${name}.s2p`, import.meta.url)));

/** The parts that this text writes, with one file for every transistor and another for every passive file. */
export const ladderOf = (text, transistor, passive) =>
  parseParts(text).map((part) =>
    part.kind === 'network' ? { ...part, network: part.passive ? passive : transistor } : part,
  );

/** With the default sample, μ is above 1 everywhere, and yet the feedback loop oscillates at 12.5 GHz in ngspice. */
export const OSCILLATOR =
  'series 12 pF; shunt 39 nH + 47 Ω; series 18 Ω; transistor feedback 1 nH + 0.2 pF; ' +
  'series 18 Ω; shunt 68 Ω; shunt 39 nH + 22 Ω; series 12 pF';

export function fetNetwork(frequencies) {
  const rows = frequencies.map((frequency) => fetRow(frequency));
  return createNetwork({ rows, noise: rows });
}

export const oneRow = ({ s11, s12, s21, s22, noise }, frequency) =>
  createNetwork({
    rows: [
      {
        frequency,
        s: [
          [s11, s12],
          [s21, s22],
        ],
      },
    ],
    noise: noise && [{ frequency, ...noise }],
  });

export const R = (value, placement) => ({ kind: 'resistor', value, ...(placement && { placement }) });
export const L = (value, placement, q) => ({
  kind: 'inductor',
  value,
  ...(placement && { placement }),
  ...(q && { q }),
});
export const C = (value, placement, q) => ({
  kind: 'capacitor',
  value,
  ...(placement && { placement }),
  ...(q && { q }),
});

const reactive = (kind, low, high) =>
  fc.record(
    { kind: fc.constant(kind), value: between(low, high), q: between(10, 300), selfResonance: between(6e9, 30e9) },
    { requiredKeys: ['kind', 'value'] },
  );
const component = fc.oneof(
  between(2, 400).map((value) => R(value)),
  reactive('inductor', 0.3e-9, 20e-9),
  reactive('capacitor', 0.3e-12, 20e-12),
);
const branchOf = (inner) =>
  fc.record({
    kind: fc.constant('branch'),
    wiring: fc.constantFrom('series', 'parallel'),
    of: fc.array(inner, { minLength: 2, maxLength: 3 }),
  });
export const anyLumped = fc.oneof(component, component, branchOf(fc.oneof(component, component, branchOf(component))));
const line = (...kinds) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    z0: between(20, 120),
    degrees: between(5, 80),
    frequency: fc.constant(2e9),
  });

export const anyPassive = fc.oneof(
  fc.tuple(anyLumped, fc.constantFrom('series', 'shunt')).map(([part, placement]) => ({ ...part, placement })),
  line('line', 'open-stub', 'short-stub'),
);
export const anyTransistor = (network) =>
  fc.record(
    {
      kind: fc.constant('network'),
      network: fc.constant(network),
      commonLead: fc.oneof(anyLumped, line('short-stub')),
      feedback: anyLumped,
    },
    { requiredKeys: ['kind', 'network'] },
  );

/** What the designer sends for a bare tag, with these changes. */
export const request = (changes = {}) => ({
  band: [3.7e9, 4.2e9],
  z0: 50,
  goals: {},
  bias: 'chokes',
  scope: 'file',
  stages: [{ transistor: 0, stabilizer: 'auto' }],
  matches: [],
  transistorCount: 1,
  ...changes,
  materials: { inductorQ: 60, capacitorQ: 200, minWidth: 0.15e-3, ...changes.materials },
});
