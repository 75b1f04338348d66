// The layout's formulas, against the field solver.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { deviceAt, noiseFigureDb, readTouchstone, simulate } from 'lna-elements/core';
import { isCopperModel } from '../../../build/core/boards/quick-model.js';
import { feedOhms } from '../../../build/core/circuits/dc-paths.js';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { isLand, isTransistor, itemsOf, mapNetworks, withIds } from '../../../build/core/circuits/parts.js';
import { boardOf, builderOn, FREQUENCY, SUBSTRATES } from './ladders.js';
import { netlistOf, responseOn, solvedCopper } from './solve.js';

const transistor = readTouchstone(
  readFileSync(new URL('../../../demo/data/phemt-3V-30mA.s2p', import.meta.url), 'utf8'),
);
const LUMPED =
  'shunt 0.5 pF; series 3.3 pF; shunt 8.2 nH; series 2.7 nH; transistor; series 22 ohm; shunt 4.7 nH + 47 ohm; series 2.7 pF';
const size = ({ re, im }) => Math.hypot(re, im);
const gainDb = ({ s21 }) => 20 * Math.log10(size(s21));
const nfDb = (device) => noiseFigureDb(device, { re: 0, im: 0 });

function figuresOf(ladder, substrate) {
  const { built, board } = boardOf(ladder, { substrate, silkscreen: false });
  const netlist = netlistOf(board, built, solvedCopper(board, 6e9), transistor);
  const { parts } = builderOn(substrate).assemble(parseParts(ladder), [50, 50]);
  const quick = simulate(
    mapNetworks(parts, () => transistor),
    [FREQUENCY],
  ).network;
  return { solved: deviceAt(responseOn(netlist, [FREQUENCY]).network, FREQUENCY), quick: deviceAt(quick, FREQUENCY) };
}

test('the quick models come near the solved board, on a thin and a thick substrate', () => {
  for (const substrate of [SUBSTRATES.thin, SUBSTRATES.thick]) {
    const { solved, quick } = figuresOf(LUMPED, substrate);
    assert.ok(Math.abs(gainDb(quick) - gainDb(solved)) < 0.4, `${gainDb(quick)} and ${gainDb(solved)} dB`);
    assert.ok(Math.abs(nfDb(quick) - nfDb(solved)) < 0.08);
    for (const port of ['s11', 's22']) assert.ok(Math.abs(size(quick[port]) - size(solved[port])) < 0.06);
  }
});

/** With the package's pads all joined, the board is a shunt inductance, whose S21 is 2Z/(2Z + 50). */
function solvedLeadHenries(board) {
  const frequency = 0.2e9;
  const [copper] = netlistOf(board, [], solvedCopper(board, 3e9)).elements;
  const nodes = copper.nodes.map((node) => (node.startsWith('Q1') ? 'Q1' : node));
  const { s21 } = deviceAt(
    responseOn({ ports: ['in', 'out'], elements: [{ ...copper, nodes }] }, [frequency]).network,
    frequency,
  );
  return (25 * size(s21)) / (2 * Math.PI * frequency);
}

test('a lead has the inductance that the board says, and that was asked for', () => {
  const pinouts = [undefined, { package: 'micro-X', pins: 'SDSG' }, { package: 'SOT-23', pins: 'BEC' }];
  for (const substrate of [SUBSTRATES.thin, SUBSTRATES.rogers]) {
    for (const pinout of pinouts) {
      for (const nanohenries of [0, 0.4, 1.2]) {
        const { board } = boardOf(`transistor lead ${nanohenries} nH`, { substrate, pinouts: [pinout] });
        const [{ henries }] = board.leads;
        const solved = solvedLeadHenries(board);
        assert.ok(Math.abs(solved - henries) < 0.04e-9 + 0.08 * henries, `${solved} and ${henries} H`);
        if (nanohenries > 0) assert.ok(Math.abs(henries - 1e-9 * nanohenries) < 0.02e-9);
      }
    }
  }
});

test('an assembled ladder keeps its ids and its way for direct current', () => {
  const { built, parts } = builderOn(SUBSTRATES.rogers).assemble(parseParts(LUMPED), [50, 50]);
  const own = parts.flatMap(itemsOf).filter((item) => !isLand(item) && !isCopperModel(item));
  assert.deepEqual(
    own.map(({ id }) => id),
    built.flatMap(itemsOf).map(({ id }) => id),
  );
  assert.equal(withIds(parts), parts);
  assert.equal(feedOhms(parts, parts.findIndex(isTransistor)), 69);
});
