// Designs for the tests of the fabrication files. One is solved. The others borrow its figures, and have own boards.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { numbered } from '../../../build/core/circuits/parts.js';
import { describeBoard } from '../../../build/core/search/board-design.js';
import { layOutPlan } from '../../../build/core/search/board-plan.js';
import { sample } from '../../support/circuits.js';
import { finished } from '../../support/jobs.js';
import { boardOf, SUBSTRATES } from '../boards/ladders.js';

const point = { volts: 3, amperes: 0.02, supplyVolts: 5 };
const bipolar = { ...point, beta: 200, vbe: 0.8 };
const enhancement = { ...point, gateVolts: 0.4, threshold: 0.28 };
const depletion = { volts: 2, amperes: 0.01, supplyVolts: 5, gateVolts: -0.4, threshold: -0.7 };
const device = (kind, name, pins, bias) => ({ device: kind, package: name, pins, bias });

const stage = (transistor = '') =>
  `series 22 pF; shunt 22 nH; series 4.7 nH; transistor ${transistor}; shunt 10 nH + 22 ohm; series 3.3 pF`;
const ON_LINES =
  'open-stub 50 30 at 2 GHz; line 50 40 at 2 GHz; series 22 pF; short-stub 70 90 at 2 GHz; transistor; ' +
  'series 10 ohm; short-stub 70 80 at 2 GHz; series 10 pF; line 35 25 at 2 GHz; short-stub 40 50 at 2 GHz';

/** Every package, every kind of device and every way to bias one: a ladder, its devices, and its substrate. */
export const CIRCUITS = {
  'an enhancement FET in SOT-343': [stage('lead 0.4 nH'), [device('enhancement-fet', 'SOT-343', 'DSGS', enhancement)]],
  'a bipolar transistor in TSFP-4': [stage('feedback 1 kohm + 100 pF'), [device('bipolar', 'TSFP-4', 'BECE', bipolar)]],
  'active bias in SOT-143': [
    stage('lead 2.2 nH 0603'),
    [device('bipolar', 'SOT-143', 'CBEE', { ...bipolar, active: true })],
    SUBSTRATES.thick,
  ],
  'lines and a SOT-23': [ON_LINES, [device('bipolar', 'SOT-23', 'BEC', bipolar)], SUBSTRATES.thick],
  'a gain block in SOT-89': [
    'series 1 nF; transistor; shunt 47 nH; series 1 nF',
    [device('self-biased', 'SOT-89', 'INO', { ...point, amperes: 0.035, supplyVolts: 8 })],
    SUBSTRATES.thin,
  ],
  'a source resistor in micro-X': [
    stage('lead 39 ohm || 1 nF || 1 nF'),
    [device('depletion-fet', 'micro-X', 'GSDS', depletion)],
  ],
  'two stages, with lines and a negative supply': [
    `${ON_LINES}; ${stage('lead 0.5 nH')}`,
    [
      device('depletion-fet', 'micro-X', 'GSDS', { ...depletion, negativeVolts: -5 }),
      device('bipolar', 'SOT-343', 'BECE', bipolar),
    ],
  ],
};

export function planOf(devices, substrate = SUBSTRATES.rogers) {
  const materials = { substrate, chip: '0402', minWidth: 0.16e-3 };
  return { band: [1.95e9, 2.05e9], z0: 50, goals: { minGainDb: 5 }, materials, devices, transistorCount: 1 };
}

/** It has loss enough to be stable, and a gate far enough above its threshold for a steady current. */
export const STABLE = {
  ladder: parseParts(
    'series 22 pF; shunt 22 nH + 100 ohm; series 22 ohm; transistor; series 22 ohm; shunt 10 nH + 33 ohm; series 10 pF',
  ),
  plan: planOf([device('enhancement-fet', 'SOT-343', 'DSGS', { ...enhancement, gateVolts: 1.2 })]),
};

let solved;

export function solvedDesign() {
  solved ??= finished(describeBoard(STABLE.plan, STABLE.ladder, [sample()], { names: ['SAV-541_3V_20mA.s2p'] }));
  return solved;
}

function withBoard(drawn, laidOut) {
  const ids = drawn.filter(({ kind }) => kind === 'network').map(({ id }) => id);
  const files = Object.fromEntries(ids.map((id) => [id, solvedDesign().files.Q1]));
  return { ...solvedDesign(), drawn, files, ...laidOut };
}

export function designOf([text, devices, substrate]) {
  const drawn = numbered(parseParts(text));
  const plan = planOf(devices, substrate);
  return withBoard(drawn, { ...layOutPlan(plan, drawn), devices, materials: plan.materials });
}

/** From one of `anyAmplifier`. */
export function designOfAny({ ladder, options }) {
  const { wiring, pinouts } = options;
  const { bias, devices } = solvedDesign();
  return withBoard(numbered(ladder), {
    ...boardOf(ladder, options),
    bias: { ...bias, wiring, stages: wiring.stages.map(() => bias.stages[0]) },
    devices: wiring.stages.map((_, index) => ({ ...devices[0], ...pinouts[index] })),
  });
}

/** Gives the folder, which goes when the test ends. */
export function saved(t, files) {
  const folder = mkdtempSync(join(tmpdir(), 'lna-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
