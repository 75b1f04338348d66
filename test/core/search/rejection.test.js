import assert from 'node:assert/strict';
import { test } from 'node:test';
import { designAmplifier } from 'lna-elements/core';
import { verify } from '../../../build/core/amplifiers/verify.js';
import { ladderModel } from '../../../build/core/circuits/ladder-model.js';
import { C, fetNetwork, L } from '../../support/circuits.js';
import { near } from '../../support/core.js';
import { analyzeLadder } from '../../support/nodal.js';
import { abs, db } from '../../support/physics.js';

const fet = fetNetwork([0.5e9, 1e9, 2e9, 4e9]);
const gainDb = (parts, frequency) => db(abs(analyzeLadder(parts, frequency).s21) ** 2);

test('the rejection is the gain in the band less that outside it, by a nodal analysis', () => {
  const parts = [C(1e-12, 'series'), L(5e-9, 'shunt'), { kind: 'network', network: fet }];
  const expected = gainDb(parts, 2e9) - gainDb(parts, 0.5e9);
  const heldTo = (minDb) =>
    verify(ladderModel(parts, 50), [2e9, 2e9], { rejection: [{ band: [0.5e9, 0.5e9], minDb }] });
  near(heldTo(1).rejectionsDb[0], expected, 1e-6);
  assert.deepEqual([heldTo(expected - 0.01).missed, heldTo(expected + 0.01).missed], [[], ['rejection']]);
});

test('the optimiser meets a goal for rejection', () => {
  const rejection = [{ band: [1e9, 1e9], minDb: 25 }];
  const goals = { band: [2e9, 2e9], minGainDb: 12, maxVswrOut: 2, inductorQ: 60, capacitorQ: 200, rejection };
  const { met, parts } = designAmplifier(fet, goals, { onProgress: (share) => share > 0.2 });
  assert.ok(met && gainDb(parts, 2e9) - gainDb(parts, 1e9) > 25 - 1e-3);
});
