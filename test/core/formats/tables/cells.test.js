import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { cellNumber, hasDecimalCommas, readCells } from '../../../../build/core/formats/tables/cells.js';
import { forAll, refuses } from '../../../support/core.js';

const cellsOf = (text, options) => readCells(text, options).rows.map(({ cells }) => cells.join('/'));

test('the separator is the one that most lines have', () => {
  assert.deepEqual(cellsOf('Chain; rev B\na,b\n1,2\n3,4'), ['Chain; rev B', 'a/b', '1/2', '3/4']);
  assert.deepEqual(cellsOf('a;b\n1,5;2,5'), ['a/b', '1,5/2,5']);
  assert.deepEqual(cellsOf('0,6  70 0,9\n1 2 3'), ['0,6/70/0,9', '1/2/3']);
  assert.deepEqual(cellsOf('|Γ|,NF\n0.5,1'), ['|Γ|/NF', '0.5/1']);
  assert.deepEqual(cellsOf('| **a** | b \\| c |\n|:--|--:|\n|  | -2 |'), ['a/b | c', '/-2']);
  assert.deepEqual(cellsOf('sep=;\na,b;c'), ['a,b/c']);
  assert.deepEqual(cellsOf('\uFEFFGain（dB），NF\n２０，１'), ['Gain(dB)/NF', '20/1']);
});

test('rows know their lines, past comments, blank lines and cells of several lines', () => {
  const { rows } = readCells('! note, one\r\n"Gain\r\n(dB)",NF\r\n,\r\n1,"2', { comment: /^!/ });
  assert.deepEqual(rows, [
    { line: 2, cells: ['Gain (dB)', 'NF'] },
    { line: 5, cells: ['1', '"2'] },
  ]);
});

test('whatever a spreadsheet quotes comes back in its place', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1,;"|.é'), maxLength: 5 });
  const table = fc.array(fc.tuple(fc.constant('x'), cell, cell), { minLength: 1, maxLength: 5 });
  forAll(table, fc.constantFrom(',', ';', '\t'), (rows, separator) => {
    const quote = (text) => (/[,;"|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const text = rows.map((row) => row.map(quote).join(separator)).join('\r\n');
    assert.deepEqual(
      readCells(text).rows.map(({ cells }) => cells),
      rows,
    );
  });
});

test('a comma before three digits is decimal only where the table shows it', () => {
  assert.deepEqual(
    ['−1,5', '2e3', '', '3 dB'].map((cell) => cellNumber(cell)),
    [-1.5, 2000, undefined, undefined],
  );
  refuses(() => cellNumber('1,234'), { code: 'ambiguous-value' });
  assert.equal(cellNumber('1,234', hasDecimalCommas(readCells('1,234;0,7').rows)), 1.234);
  assert.equal(hasDecimalCommas(readCells('1,234;7').rows), false);
});

test('a table past the limits is refused', () => {
  refuses(() => readCells('1,2\n'.repeat(60_000)), { code: 'too-large' });
  refuses(() => readCells('1,'.repeat(10_000)), { code: 'too-large', line: 1 });
});
