import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deviceAt, simulate, solveCopper } from 'lna-elements/core';
import { copperOf } from '../../../build/core/boards/board-copper.js';
import { BoardModel } from '../../../build/core/boards/simulation/board-model.js';
import { ifSolved, solveBoard } from '../../../build/core/boards/simulation/solve-board.js';
import { responseOf } from '../../../build/core/circuits/simulate.js';
import { fetNetwork, ladderOf } from '../../support/circuits.js';
import { near } from '../../support/core.js';
import { finished } from '../../support/jobs.js';
import { abs, db } from '../../support/physics.js';
import { boardOf, FREQUENCY, NETWORKS, SUBSTRATES, wiringOf } from './ladders.js';
import { netlistOf, responseOn } from './solve.js';

const FREQUENCIES = [0.3e9, FREQUENCY, 5e9];
const fet = fetNetwork(FREQUENCIES);
const STAGE = 'series 6.8 pF; shunt 15 nH; transistor lead 0.5 nH; series 15 ohm; shunt 12 nH; series 8.2 pF';
const NO_TOLERANCES = { inductor: 0, capacitor: 0, resistor: 0, line: 0, er: 0, height: 0, lead: 0 };

function solved(text, options = {}) {
  const { built, board } = boardOf(text, { ...options, silkscreen: false });
  const copper = finished(solveBoard(board, FREQUENCY, options));
  const withFiles = built.map((part) => (part.kind === 'network' ? { ...part, network: fet } : part));
  return { built, board, copper, model: new BoardModel(board, copper, withFiles, 50) };
}

function figuresOf(model, frequency = FREQUENCY) {
  const { network, nfDb } = responseOf(model.sweeper(Float64Array.of(frequency), { noise: true })());
  return { ...deviceAt(network, frequency), nfDb: nfDb[0] };
}

const lagOf = ({ s21 }) => -Math.atan2(s21.im, s21.re);

test('the loops give what a nodal analysis of every pad gives, with feedback and a bias network', () => {
  const text = STAGE.replace('0.5 nH', '0.5 nH feedback 680 ohm + 9 pF');
  const { built, board, copper, model } = solved(text, { wiring: wiringOf(NETWORKS.divider) });
  const nodal = responseOn(netlistOf(board, built, copper, fet), FREQUENCIES);
  FREQUENCIES.forEach((frequency, point) => {
    const ours = figuresOf(model, frequency);
    for (const name of ['s11', 's12', 's21', 's22']) near(ours[name], deviceAt(nodal.network, frequency)[name], 1e-5);
    near(ours.nfDb, nodal.nfDb[point], 1e-4);
  });
});

test('a passive board is reciprocal, and its noise figure is its available loss', () => {
  const { model } = solved('series 3.3 nH; shunt 220 ohm; open-stub 50 30; series 2.2 pF');
  const { s12, s21, s22, nfDb } = figuresOf(model);
  near(s12, s21, 1e-9);
  near(nfDb, -db(abs(s21) ** 2 / (1 - abs(s22) ** 2)), 1e-6);
});

test('a stage on 1.6 mm has the feedback of its vias, and less gain than on 0.2 mm', () => {
  const [thin, thick] = [SUBSTRATES.thin, SUBSTRATES.thick].map((substrate) =>
    figuresOf(solved('transistor', { substrate }).model),
  );
  // This FET is unilateral, so S12 is the common lead's. Goldfarb and Pucel's via through 1.6 mm has 0.54 nH, and
  // four that are close together have between a quarter of that and all of it.
  const withLead = (henries) =>
    deviceAt(simulate(ladderOf(`transistor lead ${henries} H`, fet), [FREQUENCY]).network, FREQUENCY);
  const [least, most] = [0.54e-9 / 4, 0.54e-9].map((henries) => abs(withLead(henries).s12));
  assert.ok(abs(thin.s12) < least && least < abs(thick.s12) && abs(thick.s12) < most);
  const cost = db(abs(thin.s21) ** 2 / abs(thick.s21) ** 2);
  assert.ok(cost > 0.2 && cost < 1, `${cost} dB`);
});

test('copper is solved once: a new value needs no work, and a dropped solution leaves nothing behind', () => {
  const solving = (text) => solveBoard(boardOf(text).board, FREQUENCY);
  const dropped = solving('series 1 pF; shunt 7 nH; series 1 pF');
  for (let step = 0; step < 5; step++) dropped.next();
  assert.equal(ifSolved(solving('series 1 pF; shunt 7 nH; series 1 pF')), undefined);

  const shares = Array.from(solving('series 1 pF; shunt 7 nH; series 1 pF'), ({ share }) => share);
  assert.ok(shares.length > 5 && shares.every((share, at) => share >= (shares[at - 1] ?? 0) && share <= 1));
  assert.ok(ifSolved(solving('series 9 pF; shunt 1 nH; series 4.7 nH')));
  assert.equal(ifSolved(solving('series 9 pF; shunt 1 nH 0603; series 4.7 nH')), undefined);
});

test('a build on another slab is that copper solved afresh', () => {
  const { board, model } = solved('line 50 60', { substrate: SUBSTRATES.thick, variableHeight: true });
  for (const [name, id] of Object.entries({ er: 'εr', height: 'Height' })) {
    const build = model.withTolerances({ ...NO_TOLERANCES, [name]: 5 });
    const nominal = lagOf(figuresOf(build));
    build.variations.find((variation) => variation.id === id).set(1);
    const { copper } = copperOf(board);
    const substrate = { ...copper.substrate, [name]: 1.05 * copper.substrate[name] };
    const afresh = deviceAt(solveCopper({ ...copper, substrate }, [FREQUENCY], { topFrequency: 12e9 }), FREQUENCY);
    near(figuresOf(build).s11, afresh.s11, 2e-3);
    near(lagOf(figuresOf(build)), lagOf(afresh), 2e-3);
    // The phase goes as the root of εeff, which is nearly in proportion to εr.
    if (name === 'er') near(lagOf(figuresOf(build)) / nominal, Math.sqrt(1.045), 3e-3);
  }
});

test('a quarter more common lead is nearly the board that is drawn with that much', () => {
  const gainOf = (model) => abs(figuresOf(model).s21);
  const { model } = solved('transistor lead 0.8 nH');
  const build = model.withTolerances({ ...NO_TOLERANCES, lead: 25 });
  build.variations.find(({ id }) => id === 'Q1 lead').set(1);
  const drawnChange = gainOf(solved('transistor lead 1 nH').model) - gainOf(model);
  assert.ok(drawnChange < 0);
  near((gainOf(build) - gainOf(model)) / drawnChange, 1, 0.25);
});
