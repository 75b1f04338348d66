// The tuner on a kind of design that is not a ladder of the search's: a plain record of two resistances.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createNetwork } from 'lna-elements/core';
import { ladderModel } from '../../../build/core/circuits/ladder-model.js';
import { enforceLimits } from '../../../build/core/search/tuning/enforce-limits.js';
import { snapToStandardValues } from '../../../build/core/search/tuning/snap.js';
import { Tuner } from '../../../build/core/search/tuning/tuner.js';
import { R } from '../../support/circuits.js';
import { near } from '../../support/core.js';
import { finished } from '../../support/jobs.js';

const real = (re) => ({ re, im: 0 });
const FREQUENCIES = [0.9e9, 1e9, 1.1e9];
/** One-way, with 25 Ω at its input and 12.5 Ω at its output, and quietest from 50 Ω. */
const amplifier = createNetwork({
  rows: FREQUENCIES.map((frequency) => ({
    frequency,
    s: [
      [real(-1 / 3), real(0)],
      [real(5), real(-0.6)],
    ],
  })),
  noise: FREQUENCIES.map((frequency) => ({ frequency, fminDb: 1, gammaOpt: real(0), rnOhms: 10 })),
});

/** A resistor in series with each port. */
const space = {
  hasLines: false,
  build({ values, locked }) {
    const resistors = { R1: R(values.R1, 'series'), R2: R(values.R2, 'series') };
    const variableOf = (id) => ({
      id,
      kind: 'resistor',
      value: values[id],
      range: [0.1, 1000],
      set(value) {
        resistors[id].value = value;
      },
    });
    return {
      ...ladderModel([resistors.R1, { kind: 'network', network: amplifier }, resistors.R2], 50),
      variables: () => ['R1', 'R2'].filter((id) => !locked.includes(id)).map(variableOf),
      constraints: [],
      tieBreakDb: () => 0,
    };
  },
  withValues: (design, values) => ({ ...design, values: { ...design.values, ...Object.fromEntries(values) } }),
  withLocked: ({ values, locked }, id, value) => ({ values: { ...values, [id]: value }, locked: [...locked, id] }),
  withUnlocked: (design, ids) => ({ ...design, locked: design.locked.filter((id) => !ids.includes(id)) }),
  partsCost: () => 0,
  flawCount: () => 0,
  effortPerPoint: () => 1,
};

const START = { values: { R1: 100, R2: 3 }, locked: [] };
const TARGET = { band: [0.95e9, 1.05e9], goals: { maxVswrIn: 1.25, maxVswrOut: 1.25 } };

function tuned(tuner) {
  return finished(enforceLimits(tuner, finished(tuner.tuneCoarsely(START)).design));
}

test('it finds the least input resistor that gives the match, since any more adds noise', () => {
  const { met, design } = tuned(new Tuner(space, TARGET, START));
  assert.ok(met);
  // A VSWR of 1.25 takes 40 Ω.
  near(design.values.R1, 40 - 25, 0.01);
});

test('from a stock of values it takes one that meets the goals, and not the nearest', () => {
  const tuner = new Tuner(space, TARGET, START);
  const { met, design } = finished(snapToStandardValues(tuner, tuned(tuner).design, () => [14, 20, 33]));
  assert.ok(met);
  assert.deepEqual(design, { values: { R1: 20, R2: 33 }, locked: [] });
});
