// The readers of tables give the right stages for any spelling, and survive any damage.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseQuantity } from 'lna-elements/core';
import { readStageTable } from '../../../../build/core/budgets/stage-table.js';
import { readMeasurementTable } from '../../../../build/core/formats/tables/measurement-table.js';
import { parseMeasurements } from '../../../../build/core/values/parse-measurements.js';
import { forAll, runs } from '../../../support/core.js';

const FOLDER = new URL('../../../fixtures/tables/', import.meta.url);
const SCRAPS = ['', ...'\n\r\t,;|" .-−∞(09\0\ud800', 'e999', 'Total', 'Gain', 'NF', '__proto__', 'constructor'];

const fixtures = (prefix) =>
  readdirSync(FOLDER)
    .filter((name) => name.startsWith(prefix))
    .map((name) => readFileSync(new URL(name, FOLDER), 'utf8'));

function damaged(originals) {
  const edit = fc.record({ place: fc.noBias(fc.nat()), cut: fc.nat(4), scrap: fc.constantFrom(...SCRAPS) });
  const apply = (text, { place, cut, scrap }) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + scrap + text.slice(at + cut);
  };
  return fc
    .tuple(fc.constantFrom(...originals), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([original, edits]) => edits.reduce(apply, original));
}

/** `read` gives a value or throws an `InputError`. At least `share` of the inputs must give a value to `check`. */
function survives(inputs, share, read, check) {
  let checked = 0;
  forAll(inputs, (input) => {
    let value;
    try {
      value = read(input);
    } catch (error) {
      assert.equal(error.name, 'InputError', error.stack);
      assert.doesNotMatch(error.message, /undefined|\[object/);
    }
    if (!value) return;
    checked++;
    check(value);
  });
  assert.ok(checked >= share * runs.numRuns, `Only ${checked} of ${runs.numRuns} inputs were checked.`);
}

function valueOf(reading) {
  assert.notEqual(reading.value === undefined, reading.problem === undefined);
  assert.doesNotMatch(JSON.stringify(reading), /undefined|NaN|Infinity|\[object/);
  if (reading.value) assert.ok(reading.columns.every(({ role }) => Object.hasOwn(reading.roles, role)));
  return reading.value;
}

test('damaged tables of stages', () => {
  const alternatives = [
    ['gain', 'loss'],
    ['nf', 'noiseTemperature', 'temperature'],
    ['iip3', 'oip3'],
    ['ip1db', 'op1db'],
  ];
  survives(
    damaged(fixtures('chain')),
    0.3,
    (text) => valueOf(readStageTable(text)),
    (stages) => {
      assert.ok(stages.length > 0);
      for (const stage of stages) {
        assert.ok(Object.values(stage).every((text) => typeof text === 'string' && text));
        assert.ok(alternatives.every((names) => names.filter((name) => name in stage).length <= 1));
      }
    },
  );
});

test('damaged readings, as a table and as typed', () => {
  const inputs = damaged(fixtures('readings').map((text) => text.replace('0.4,,1.0', '')));
  const areFinite = (rows) =>
    assert.ok(rows.every(({ gammaS, nfDb }) => [gammaS.re, gammaS.im, nfDb].every(Number.isFinite)));
  survives(inputs, 0.1, (text) => valueOf(readMeasurementTable(text)), areFinite);
  survives(inputs, 0.1, parseMeasurements, areFinite);
});

test('a chain is read back in any order of columns, separator, decimal mark and direction', () => {
  const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
  const stage = fc.record({ gain: tenths(1, 300), nf: tenths(3, 90), oip3: tenths(-100, 450) });
  const headings = { name: 'Part', gain: 'Gain (dB)', nf: 'Noise figure', oip3: 'Output IP3 [dBm]' };
  const style = fc.record({
    order: fc.shuffledSubarray(Object.keys(headings), { minLength: 4 }),
    separator: fc.constantFrom('\t', ';', ',', ' | '),
    decimalMark: fc.constantFrom('.', ','),
    isTransposed: fc.boolean(),
    title: fc.constantFrom('', 'Budget\r\n\r\n'),
  });
  const write = (stages, { order, separator, decimalMark, isTransposed, title }) => {
    const cell = (value) => {
      const text = String(value).replace('.', decimalMark);
      return text.includes(separator) ? `"${text}"` : text;
    };
    const rows = [headings, ...stages.map((each, index) => ({ ...each, name: `U${index}` }))];
    const lines = isTransposed
      ? order.map((key) => rows.map((row) => row[key]))
      : rows.map((row) => order.map((key) => row[key]));
    return title + lines.map((line) => line.map(cell).join(separator)).join('\r\n');
  };
  survives(
    fc.tuple(fc.array(stage, { minLength: 1, maxLength: 6 }), style),
    0.95,
    ([stages, chosen]) => {
      const read = readStageTable(write(stages, chosen)).value;
      return read && { stages, read };
    },
    ({ stages, read }) =>
      assert.deepEqual(
        read.map(({ gain, nf, oip3 }) => [
          parseQuantity(gain, 'dB'),
          parseQuantity(nf, 'dB'),
          parseQuantity(oip3, 'dBm'),
        ]),
        stages.map(({ gain, nf, oip3 }) => [gain, nf, oip3]),
      ),
  );
});
