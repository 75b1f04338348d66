import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMeasurementTable } from '../../../../build/core/formats/tables/measurement-table.js';
import { parseMeasurements } from '../../../../build/core/values/parse-measurements.js';
import { near, refuses } from '../../../support/core.js';
import { c } from '../../../support/physics.js';

test('one reading is the same in every form', () => {
  // Γ = j0.5 is Z = 30 + j40 Ω, and F = 2 is 290 K.
  const tables = [
    'NF (dB),Angle,|Γs|\n3.0103,90,0.5',
    'Tuner sweep\nState;Freq (GHz);Gamma mag;Phase (rad);Te (K);Gain (dB)\n7;2,4;0,5;1,570796;290;15',
    'Re(Γs)\tIm(Γs)\tNoise factor\n0\t0.5\t2',
    'R (Ω),X (Ω),NF\n30,40,3.0103',
    '| Γs | NF |\n|---|---|\n| 0.5∠90° | 3.0103 dB |',
    '|Γ| (dB),∠Γ,NF\n-6.0206,90,3.0103',
    'Mag,0.5,0.1\nAngle,90,0\nNF,3.0103,1',
    '0.5 90 3.0103\n0.1 0 1',
  ];
  for (const table of tables) {
    const { value, problem } = readMeasurementTable(table);
    assert.ok(value, `${table}: ${problem?.message}`);
    near(value[0].gammaS, c(0, 0.5), 1e-5);
    near(value[0].nfDb, 3.0103, 1e-5);
  }
});

test('what is in doubt gives no readings until it is chosen', () => {
  const doubtful = [
    'Mag,Angle,F\n0.5,90,2',
    'R,X,NF\n0.6,0.8,1',
    '0.1,0.5,1\n0.3,-0.2,2',
    'Mag,Angle,NF,NF\n0.5,90,1,2',
    'f (GHz),Mag,Angle,NF\n1,0.5,90,1\n2,0.5,90,2',
  ];
  for (const table of doubtful) assert.equal(readMeasurementTable(table).value, undefined, table);
  near(readMeasurementTable(doubtful[0], { columns: { 2: 'noiseFactor' } }).value[0].nfDb, 3.0103, 1e-5);
});

test('a row with an empty cell is refused, wherever the cell is', () => {
  for (const row of ['0.4,,1.0', ',60,1.0', '0.4,60,']) {
    const table = `Mag,Angle,NF\n0.5,90,2\n${row}`;
    assert.equal(readMeasurementTable(table).problem.line, 3);
    assert.equal(readMeasurementTable(table, { rows: { 1: false } }).value.length, 1);
    refuses(() => parseMeasurements(table), { code: 'bad-row', line: 3 });
    refuses(() => parseMeasurements(`0.5,90,2\n${row}`), { code: 'bad-row', line: 2 });
  }
});

test('typed readings take quotes, and refuse headings that would change their meaning', () => {
  near(parseMeasurements('"Mag","Angle","NF (dB)"\n"0.5","90","2"')[0].gammaS, c(0, 0.5));
  for (const headings of ['NF Mag Angle', 'Mag Angle(rad) NF', 'Mag(dB) Angle NF', 'Angle Mag NF', 'R X NF']) {
    refuses(() => parseMeasurements(`${headings}\n0.5 0.6 0.7`), { code: 'bad-header' });
  }
});
