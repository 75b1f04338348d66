// What is ordered must be what was simulated, or else the report must say so at its top.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fabricationFiles } from 'lna-elements/core';
import { partDoubts } from '../../../build/core/boards/part-doubts.js';
import { BoardModel } from '../../../build/core/boards/simulation/board-model.js';
import { reportCopper } from '../../../build/core/boards/simulation/copper-report.js';
import { solutionOf } from '../../../build/core/boards/simulation/solve-board.js';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { numbered } from '../../../build/core/circuits/parts.js';
import { layOutPlan, withFiles } from '../../../build/core/search/board-plan.js';
import { sample } from '../../support/circuits.js';
import { near } from '../../support/core.js';
import { biasOf, changed, ladderFor } from '../bias/stages.js';
import { CIRCUITS, designOf, solvedDesign, STABLE } from './designs.js';
import { readCsv } from './read-csv.js';
import { all, parse, valuesOf } from './read-kicad.js';

const { plan } = STABLE;
const stage = (input) => `series 22 pF; ${input}; transistor lead 0.4 nH; shunt 10 nH + 22 ohm; series 10 pF`;
const headlineOf = (design) => /class="headline">([^<]*)/.exec(fabricationFiles(design)['report.html'])[1];

function doubtsOf(text, materials) {
  const laidOut = layOutPlan({ ...plan, materials: { ...plan.materials, ...materials } }, numbered(parseParts(text)));
  return partDoubts(laidOut.built, laidOut.board);
}

test('parts that cannot be bought as they are simulated are named, and copper is not', () => {
  const none = { notOnSale: [], idealised: [], unpackaged: [] };
  assert.deepEqual(doubtsOf(stage('shunt 22 nH; series 0 ohm')), none);
  assert.deepEqual(doubtsOf(stage('shunt 21.3 nH')), { ...none, notOnSale: ['L1'] });
  assert.deepEqual(doubtsOf(stage('shunt 22 nH'), { inductorQ: Infinity }).idealised.sort(), ['L1', 'L3']);
  assert.deepEqual(doubtsOf(stage('shunt 22 nH'), { chip: undefined }).idealised.length, 5);
  assert.equal(doubtsOf(`transformer 2; ${stage('shunt 22 nH')}`).unpackaged.length, 1);
});

test('the report does not call such a design sound', () => {
  assert.match(headlineOf(designOf([stage('shunt 22 nH'), plan.devices])), /^In simulation/);
  assert.match(headlineOf(designOf([stage('shunt 21.3 nH'), plan.devices])), /cannot be bought/);
});

test('a bias point that is not the file’s has a warning, in the report too', () => {
  const statedAs = (stated) => changed(plan.devices[0], { stated });
  const warningsOf = (device) => biasOf(ladderFor(device), device).problems.map(({ message }) => message);
  assert.deepEqual(warningsOf(statedAs({ volts: 3, amperes: 0.021 })), []);
  assert.match(warningsOf(statedAs({ amperes: 0.06 })).join(), /at 3 V and 20 mA, but its file .* 3 V and 60 mA/);
  assert.match(headlineOf(designOf([stage('shunt 22 nH'), [statedAs({ volts: 2 })]])), /^Check .* bias/);
});

test('a goal for rejection past the solver’s range is past it as the band would be', () => {
  const copper = solutionOf(solvedDesign().board, plan.band[1]);
  const { range } = reportCopper(copper, 2e9, 2e9);
  const pastWith = (stopTop) => reportCopper(copper, 2e9, 2 * range, stopTop).past;
  assert.deepEqual([0.9 * range, 1.1 * range].map(pastWith), ['sweep', 'band']);
});

test('a prepreg is ordered as four layers, with the ground at the height that was simulated', () => {
  const design = designOf(CIRCUITS['a gain block in SOT-89']);
  const files = fabricationFiles(design);
  const board = parse(files['lna.kicad_pcb']);
  const layers = all(all(all(board, 'setup')[0], 'stackup')[0], 'layer').filter((layer) => all(layer, 'thickness')[0]);
  const thicknesses = layers.map((layer) => Number(valuesOf(layer, 'thickness')[0]));
  const top = layers.findIndex(([, name]) => String(name) === 'F.Cu');
  assert.deepEqual([thicknesses[top + 1], String(layers[top + 2][1])], [0.2, 'In1.Cu']);
  near(
    thicknesses.reduce((sum, each) => sum + each),
    1.6,
  );
  assert.match(files['gerbers/lna-In1_Cu.g2'], /Copper,L2,Inr.*GND/s);
  assert.match(files['gerbers/lna-B_Cu.gbl'], /Copper,L4,Bot/);
  assert.match(files['parts.csv'], /SMA jack for a board of 1\.6 mm/);
  assert.match(files['report.html'], /order four layers/);
  assert.doesNotMatch(fabricationFiles(solvedDesign())['report.html'], /four layers/);
});

test('the parts list gives the current of the inductors that carry the bias, and of no others', () => {
  const rows = readCsv(fabricationFiles(designOf(CIRCUITS['active bias in SOT-143']))['parts.csv']);
  const rated = rows.filter((row) => /rated for 2\d mA/.test(row.at(-1)));
  assert.deepEqual(rated.map(([, designators]) => designators).sort(), ['L3', 'L4']);
});

test('what is plugged into the supply’s header does not change the figures', () => {
  const { board, built } = solvedDesign();
  const header = board.footprints.find(({ id }) => id === 'J3');
  const load = { ...header, id: 'load', kind: 'chip', pads: header.pads.map((pad) => ({ ...pad, drill: undefined })) };
  const loaded = { ...board, footprints: [...board.footprints, load] };
  const copper = solutionOf(loaded, plan.band[1]);
  const gainWith = (kind, value) => {
    const added = [...board.added, { id: 'load', kind, value }];
    const model = new BoardModel({ ...loaded, added }, copper, withFiles(plan, built, [sample()]), 50);
    return 10 * Math.log10(model.sweeper(Float64Array.of(plan.band[0]), { noise: false })().gain(0));
  };
  const open = gainWith('resistor', 1e9);
  for (const end of [gainWith('resistor', 1e-3), gainWith('inductor', 100e-9), gainWith('capacitor', 3e-12)]) {
    assert.ok(end !== open && Math.abs(end - open) < 0.05, `${end} dB against ${open} dB`);
  }
});
