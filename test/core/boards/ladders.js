// Random ladders, packages and bias networks for the layout's tests.
import fc from 'fast-check';
import { Builder } from '../../../build/core/boards/build.js';
import { layOut } from '../../../build/core/boards/lay-out.js';
import { PACKAGES } from '../../../build/core/boards/packages.js';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { atFrequency, numbered } from '../../../build/core/circuits/parts.js';

export const FREQUENCY = 2e9;
export const SUBSTRATES = {
  thin: { er: 4.4, height: 0.2e-3, thickness: 35e-6, lossTangent: 0.02 },
  rogers: { er: 3.66, height: 0.508e-3, thickness: 35e-6, lossTangent: 0.0037 },
  thick: { er: 4.4, height: 1.6e-3, thickness: 35e-6, lossTangent: 0.02 },
  ptfe: { er: 2.2, height: 1.575e-3, thickness: 35e-6, lossTangent: 0.001 },
};

export function builderOn(substrate, frequency = FREQUENCY) {
  return new Builder({ chip: '0402', minWidth: 0.16e-3, substrate }, frequency);
}

export function boardOf(ladder, { substrate = SUBSTRATES.rogers, frequency = FREQUENCY, ...options } = {}) {
  const drawn = numbered(typeof ladder === 'string' ? atFrequency(parseParts(ladder), frequency) : ladder);
  const built = builderOn(substrate, frequency).build(drawn).parts;
  return { built, board: layOut(built, { substrate, frequency, ...options }) };
}

const ordersOf = (letters) =>
  letters.length < 2
    ? [letters]
    : [...letters].flatMap((first, at) =>
        ordersOf(letters.slice(0, at) + letters.slice(at + 1)).map((rest) => first + rest),
      );

/** Every package with every order of its pins. */
export const PINOUTS = Object.entries(PACKAGES).flatMap(([name, { pads }]) =>
  [...new Set(ordersOf(pads.length === 4 ? 'BCEE' : 'BCE'))].map((pins) => ({ package: name, pins })),
);

const R = (value, ...nodes) => ({ kind: 'resistor', value, nodes });
const C = (value, node, chip) => ({ kind: 'capacitor', value, nodes: [node, 'ground'], chip });
const bypassing = [C(1e-10, 'output'), C(1e-8, 'output'), C(1e-6, 'supply', '0603')];
const inputBypassing = [C(1e-10, 'input'), C(1e-8, 'input')];

export const NETWORKS = {
  feedback: { parts: [...bypassing, ...inputBypassing, R(120, 'output', 'supply'), R(22e3, 'input', 'output')] },
  divider: {
    parts: [
      ...bypassing,
      ...inputBypassing,
      R(10, 'output', 'sense'),
      R(120, 'sense', 'supply'),
      R(1e3, 'input', 'divider'),
      R(22e3, 'divider', 'sense'),
      R(10e3, 'divider', 'ground'),
    ],
  },
  fromSupply: { parts: [R(22e3, 'input', 'supply'), R(10e3, 'input', 'ground')] },
  selfBiased: { parts: [...bypassing, R(120, 'output', 'supply')], groundedInput: true },
  ownBias: { parts: [...bypassing, R(120, 'output', 'supply'), R(120, 'output', 'supply')] },
  negative: {
    parts: [
      ...bypassing,
      ...inputBypassing,
      R(120, 'output', 'supply'),
      R(1e3, 'input', 'divider'),
      R(22e3, 'divider', 'negative'),
      R(10e3, 'divider', 'ground'),
      C(1e-7, 'negative'),
    ],
  },
  active: {
    parts: [
      ...bypassing,
      ...inputBypassing,
      R(120, 'output', 'supply'),
      R(1e3, 'input', 'divider'),
      R(10e3, 'divider', 'ground'),
      R(2200, 'base', 'supply'),
      R(1500, 'base', 'ground'),
      C(1e-7, 'base'),
    ],
    pnp: { value: 'BC857' },
  },
};

export function wiringOf(...networks) {
  const stages = networks.map(({ parts, pnp, groundedInput }, stage) => ({
    parts: parts.map((part, index) => ({ ...part, id: part.kind[0].toUpperCase() + (100 + 20 * stage + index) })),
    pnp: pnp && { ...pnp, id: `Q${10 + stage}` },
    groundedInput,
  }));
  return { stages, supplyVolts: 5, negativeVolts: -5 };
}

const anyChip = (...kinds) =>
  fc
    .record({ kind: fc.constantFrom(...kinds), chip: fc.constantFrom(undefined, undefined, '0603') })
    .map((chip) => ({ ...chip, value: { resistor: 100, inductor: 10e-9, capacitor: 2e-12 }[chip.kind] }));
const anyComponent = anyChip('resistor', 'inductor', 'capacitor');
const branchOf = (member) =>
  fc.record({
    kind: fc.constant('branch'),
    wiring: fc.constantFrom('series', 'parallel'),
    of: fc.array(member, { minLength: 2, maxLength: 3 }),
  });
const anyLumped = fc.oneof(
  { weight: 4, arbitrary: anyComponent },
  { weight: 1, arbitrary: branchOf(fc.oneof(anyComponent, anyComponent, branchOf(anyComponent))) },
);
const anyLine = (...kinds) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    z0: fc.integer({ min: 20, max: 70 }),
    degrees: fc.integer({ min: 1, max: 100 }),
    frequency: fc.constant(FREQUENCY),
  });
const placed = (arbitrary, ...placements) =>
  fc.tuple(arbitrary, fc.constantFrom(...placements)).map(([part, placement]) => ({ ...part, placement }));
const anyFile = fc.constant({ kind: 'network', network: 0, passive: true });
const anyPassive = fc.oneof(
  { weight: 6, arbitrary: placed(anyLumped, 'series', 'shunt') },
  { weight: 4, arbitrary: anyLine('line', 'open-stub', 'short-stub') },
);
const anyOther = fc.oneof(anyFile, placed(anyFile, 'series', 'shunt'), fc.constant({ kind: 'transformer', ratio: 2 }));
const smallInductor = fc.integer({ min: 1, max: 150 }).map((count) => ({ kind: 'inductor', value: count * 1e-11 }));
const anyTransistor = fc.record(
  {
    kind: fc.constant('network'),
    network: fc.constant(0),
    commonLead: fc.oneof(smallInductor, anyLumped, anyLine('short-stub', 'open-stub')),
    feedback: anyLumped,
  },
  { requiredKeys: ['kind', 'network'] },
);

const anyOptions = {
  substrate: fc.constantFrom(...Object.values(SUBSTRATES)),
  pinouts: fc.array(fc.constantFrom(...PINOUTS), { minLength: 3, maxLength: 3 }),
  chip: fc.constantFrom('0402', '0603'),
};

/** Anything that a designer or a matching network can hold. */
export const anyCircuit = fc.record({
  ladder: fc.array(fc.oneof(anyPassive, anyPassive, anyPassive, anyTransistor, anyOther), { maxLength: 9 }),
  options: fc.record({ ...anyOptions, ends: fc.constantFrom([50, 50], [75, 'plane'], ['plane', 50]) }),
});

const block = placed(anyChip('capacitor'), 'series');
const feed = fc.oneof(placed(anyChip('inductor', 'resistor'), 'shunt'), anyLine('short-stub'));
const conducting = fc.oneof(
  feed,
  placed(anyChip('inductor', 'resistor'), 'series'),
  placed(anyLumped, 'shunt'),
  anyLine('line', 'open-stub'),
);
const few = (arbitrary) => fc.array(arbitrary, { maxLength: 2 });
const anyStage = fc
  .tuple(few(anyPassive), block, few(conducting), feed, anyTransistor, few(conducting), feed, block)
  .map((parts) => parts.flat());

/** One or two stages that can be biased, with their bias networks. */
export const anyAmplifier = fc
  .tuple(
    fc.array(fc.tuple(anyStage, fc.constantFrom(...Object.values(NETWORKS))), { minLength: 1, maxLength: 2 }),
    fc.record(anyOptions),
  )
  .map(([stages, options]) => ({
    ladder: stages.flatMap(([parts]) => parts),
    options: { ...options, wiring: wiringOf(...stages.map(([, network]) => network)) },
  }));
