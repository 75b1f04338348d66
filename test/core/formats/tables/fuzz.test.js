// The readers of tables give the right stages for any spelling, and survive any damage.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputError, parseQuantity } from 'lna-elements/core';
import { readStageTable } from '../../../../build/core/budgets/stage-table.js';
import { readMeasurementTable } from '../../../../build/core/formats/tables/measurement-table.js';
import { parseMeasurements } from '../../../../build/core/values/parse-measurements.js';
import { assertFinite, damaged, survives } from '../../../support/fuzz.js';
import { forAll } from '../../../support/core.js';

const FOLDER = new URL('../../../fixtures/tables/', import.meta.url);

const fixtures = (prefix) =>
  readdirSync(FOLDER)
    .filter((name) => name.startsWith(prefix))
    .map((name) => readFileSync(new URL(name, FOLDER), 'utf8'));

/** A table in doubt counts as refused. */
function valueOf(read, text) {
  const reading = read(text);
  assert.notEqual(reading.value === undefined, reading.problem === undefined);
  // The table's own cells are quoted as they are.
  if (!text.includes('NaN')) assert.doesNotMatch(JSON.stringify(reading), /undefined|NaN|Infinity|\[object/);
  if (reading.problem) throw new InputError(reading.problem.code, reading.problem.message);
  assert.ok(reading.columns.every(({ role }) => Object.hasOwn(reading.roles, role)));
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
    damaged(...fixtures('chain')),
    (text) => valueOf(readStageTable, text),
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
  const inputs = damaged(...fixtures('readings').map((text) => text.replace('0.4,,1.0', '')));
  const areFinite = (rows) => assertFinite(rows.flatMap(({ gammaS, nfDb }) => [gammaS.re, gammaS.im, nfDb]));
  survives(inputs, (text) => valueOf(readMeasurementTable, text), areFinite);
  survives(inputs, parseMeasurements, areFinite);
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
  forAll(fc.array(stage, { minLength: 1, maxLength: 6 }), style, (stages, chosen) => {
    // A row might by chance be the total of the others, and be asked about.
    const rows = { ...stages.map(() => true) };
    const read = readStageTable(write(stages, chosen), { rows }).value;
    assert.deepEqual(
      read.map(({ gain, nf, oip3 }) => [
        parseQuantity(gain, 'dB'),
        parseQuantity(nf, 'dB'),
        parseQuantity(oip3, 'dBm'),
      ]),
      stages.map(({ gain, nf, oip3 }) => [gain, nf, oip3]),
    );
  });
});
