// ngspice runs a solved board's subcircuit, round a transistor that it models by itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deviceAt } from 'lna-elements/core';
import { BoardModel } from '../../build/core/boards/simulation/board-model.js';
import { solutionOf } from '../../build/core/boards/simulation/solve-board.js';
import { writeBoardSpice } from '../../build/core/boards/spice/board-spice.js';
import { responseOf } from '../../build/core/circuits/simulate.js';
import { boardOf, FREQUENCY, NETWORKS, SUBSTRATES, wiringOf } from '../core/boards/ladders.js';
import { fetNetwork } from '../support/circuits.js';
import { near } from '../support/core.js';
import { abs, sub } from '../support/physics.js';
import { FET_MODEL, runNgspice, responseInNgspice } from '../support/ngspice.js';

const FREQUENCIES = [FREQUENCY / 2, FREQUENCY, 2 * FREQUENCY];
const network = fetNetwork(FREQUENCIES);
const STAGE =
  'series 6.8 pF; shunt 15 nH; series 6.8 nH; transistor lead 0.5 nH; series 15 ohm; shunt 12 nH; series 8.2 pF';

function exported(text, options) {
  const { built, board } = boardOf(text, options);
  const withFiles = built.map((part) => (part.kind === 'network' ? { ...part, network } : part));
  const model = new BoardModel(board, solutionOf(board, FREQUENCY), withFiles, 50);
  const library = writeBoardSpice(board, { built, frequency: FREQUENCY }, { bandTop: FREQUENCY });
  // It is wired up by the names of its pins alone, as a user would.
  const pins = /^\.subckt board p1 p2 ref(.*)$/m.exec(library)[1];
  const transistors = [...pins.matchAll(/(Q\d+)_input/g)].map(
    ([, id]) => `X${id} ${id}_input ${id}_output ${id}_common fet`,
  );
  const wired = `${library}\nXboard in out 0${pins} board`;
  return { model, wired, circuit: [wired, FET_MODEL, ...transistors].join('\n') };
}

function bothAt({ model, circuit }, frequency) {
  const { network: result, nfDb } = responseOf(model.sweeper(Float64Array.of(frequency), { noise: true })());
  return [{ ...deviceAt(result, frequency), nfDb: nfDb[0] }, responseInNgspice(circuit, frequency)];
}

function agree(board) {
  const [ours, theirs] = bothAt(board, FREQUENCY);
  near(theirs.s21, ours.s21, 1e-4);
  near(theirs.s11, ours.s11, 1e-4);
  near(theirs.nfDb, ours.nfDb, 1e-3);
}

test('a whole board with its bias network has the same gain, match and noise in ngspice', () => {
  const board = exported(STAGE, { substrate: SUBSTRATES.thick, wiring: wiringOf(NETWORKS.divider) });
  agree(board);
  // An octave away only the losses differ.
  for (const frequency of [FREQUENCY / 2, 2 * FREQUENCY]) {
    const [ours, theirs] = bothAt(board, frequency);
    assert.ok(abs(sub(theirs.s21, ours.s21)) < 0.05 * abs(ours.s21));
    near(theirs.s11, ours.s11, 0.03);
  }
});

test('stubs, feedback, a transformer, 0603 chips and two stages agree too', () => {
  agree(exported('open-stub 50 30; line 50 40; short-stub 70 50', { ends: [50, 'plane'] }));
  agree(
    exported('transformer 0.7; transistor feedback 680 ohm 0603 + 9 pF; series 9 pF; transistor lead 22 ohm || 10 pF'),
  );
});

test('the board carries direct current from the supply to the transistor, and blocks it from the ports', () => {
  const { wired } = exported(STAGE, { wiring: wiringOf(NETWORKS.divider) });
  const drawn = 0.01;
  const [output, input, port] = runNgspice(
    `${wired}\nVcc J3_1 0 5\nIc Q1_output Q1_common ${drawn}\nRs in 0 50\nRl out 0 50`,
    'op\nprint v(Q1_output) v(Q1_input) v(out)',
  );
  // By Ohm's law: 120 Ω from the supply, a divider of 22 kΩ and 10 kΩ, and then 10 Ω and 15 Ω to the collector.
  const sense = (5 - 120 * drawn) / (1 + 120 / 32e3);
  // The choke keeps the 2 Ω that it has at the design frequency.
  near(output, sense - 25 * drawn, 0.01);
  near(input, (sense * 10) / 32, 1e-3);
  near(port, 0, 1e-6);
});
