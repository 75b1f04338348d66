import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readStageTable } from '../../../build/core/budgets/stage-table.js';
import { refuses } from '../../support/core.js';

const fixture = (name) => new Uint8Array(readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url)));
/** Turns ` // ` into line ends and bars into tabs, as a spreadsheet would copy them. */
const sheet = (text) => text.replaceAll(' // ', '\n').replaceAll('|', '\t');
const read = (text, choices) => readStageTable(sheet(text), choices);

function stagesOf(text, choices) {
  const { value, problem } = read(text, choices);
  assert.ok(value, `${text}: ${problem?.message}`);
  return value;
}

function assertAsks(text, pattern) {
  const { value, problem } = read(text);
  assert.equal(value, undefined, text);
  assert.match(problem.message, pattern, text);
}

const CHAIN = 'Stage|Gain (dB)|NF (dB) // Cable|-2|2 // LNA|20|1';
const STAGES = [
  { name: 'Cable', gain: '-2 dB', nf: '2 dB' },
  { name: 'LNA', gain: '20 dB', nf: '1 dB' },
];

test('the same chain is read from tables of many shapes', () => {
  const shapes = [
    `Receiver, rev. B // Frequency|1420 // | // ${CHAIN} // Typical values`,
    'No.|Block|Noise Figure|Gain // ||[dB]|[dB] // 1|Cable|2|-2 // 2|LNA|1|20',
    'Budget // |Unit|Cable|LNA|Total // Gain|dB|-2|20|18 // NF|dB|2|1|3 // Cum. gain|dB|-2|18|',
    'Parameter|Cable|LNA // Gain (dB)|-2|20 // Noise figure (dB)|2|1',
    'name|gain_dB|nfDb|cumGain|cum_NF|Supply (mA) // Cable|-2|2|-2|2|0 // LNA|20|1|18|3|60',
    '|Stage||Cascaded| // Name|Gain|NF|Gain|IIP3 // Cable|-2|2|-2|50 // LNA|20|1|18|3',
    'Name|Gain|NF|Gain|NF // Cable|-2|2|-2|2 // LNA|20|1|18|3',
    'Stage Gain (dB) NF (dB) // Cable -2 2 // LNA 20 dB 1',
    'Stage|Typ. gain @ 1.4 GHz, dB|NF in dB|Te (K) // Cable|−2|2|169.6 // LNA|20|1|75.1',
    `${CHAIN} // Grand total|18|3 // Noise floor (dBm)|-111`,
    `${CHAIN} // Cascade, simulated|18|3.0`,
    'Stage|Gain (dB)|NF (dB) // Cable|-2|2 // Cumulative|-2|2 // LNA|20|1 // Cumulative|18|3',
    `${CHAIN} // Second chain // Name|NF|Gain // Amp|3|15`,
  ];
  for (const shape of shapes) assert.deepEqual(stagesOf(shape), STAGES, shape);
});

test('a heading’s port and unit are taken as they are written', () => {
  const cases = [
    ['P1dB (input)', { ip1db: '5 dBm' }],
    ['Input 1 dB compression point', { ip1db: '5 dBm' }],
    ['P1dB_in_dBm', { ip1db: '5 dBm' }],
    ['P-1dB out [mW]', { op1db: '5 mW' }],
    ['IP3 (in)', { iip3: '5 dBm' }],
    ['IIP3 in dBm', { iip3: '5 dBm' }],
    ['Output third-order intercept (dBW)', { oip3: '5 dBW' }],
    ['Noise factor', { nf: '6.9897 dB' }],
    ['NF (K)', { noiseTemperature: '5 K' }],
    ['NF (SSB)', { nf: '5 dB' }],
  ];
  for (const [heading, expected] of cases) {
    assert.deepEqual(stagesOf(`Gain|${heading} // 20|5`), [{ gain: '20 dB', ...expected }], heading);
  }
  assert.deepEqual(stagesOf('Gain (linear)|NF // 100|1'), [{ gain: '20 dB', nf: '1 dB' }]);
  assert.deepEqual(stagesOf('Loss|-2|2\0'), [{ name: 'Loss', gain: '-2 dB', nf: '2 dB' }]);
  assert.deepEqual(stagesOf('Loss|NF // -7|8'), [{ gain: '-7 dB', nf: '8 dB' }]);
  assert.deepEqual(stagesOf('Gain|IIP3|OP1dB // -1|999|n/a'), [{ loss: '1 dB' }]);
  assert.deepEqual(readStageTable(fixture('chain-cp1252.csv')).value, [
    { name: 'Câble', loss: '1 dB', temperature: '25 °C' },
    { name: 'Préampli', gain: '20 dB', nf: '0.7 dB' },
  ]);
});

test('a column that may matter and is not understood gives no stages', () => {
  for (const heading of ['IP3', 'P1dB in dBm', 'Rauschzahl', 'F', 'Gain max', 'IIP3 (dBµV)', 'NF DSB', 'Temp', '']) {
    assertAsks(`Stage|Gain|${heading} // Mixer|-7|8`, heading ? new RegExp(heading.slice(0, 4)) : /Column 3/);
  }
  assertAsks('Gain|NF at centre frequency // -7|8', /NF at centre/);
  assertAsks('Gain|NF|IIP3 2.4 GHz // -7|8|10', /IIP3 2.4/);
  assertAsks('Stage|Gain|NF|P1dB // Mixer|-7|8|1', /input or at the output/);
  assertAsks('Stage|Gain|Temperature (K) // LNA|20|50', /noise temperature/);
  assertAsks('Stufe|Verstärkung|Rauschzahl // LNA|20|1', /Verstärkung/);
  assertAsks('Stage,Gain,NF // LNA,20,0,7', /Column 4/);
  assertAsks('Stage|Cumulative gain|NF // LNA|20|1', /No column was read as a gain/);
});

test('two columns that disagree are asked about, and the answer holds', () => {
  const text = 'Gain|NF|IIP3|OIP3 // 20|1|0|30';
  assertAsks(text, /“OIP3”.*disagrees with “IIP3”/);
  assert.equal(stagesOf(text, { columns: { 3: 'unused' } })[0].iip3, '0 dBm');
  assert.deepEqual(stagesOf(text, { columns: { 3: 'oip3' } }), [{ gain: '20 dB', nf: '1 dB', oip3: '30 dBm' }]);
  assertAsks('Gain|NF|NF // 20|1|2 // 10|3|4', /disagrees/);
});

test('a double-sideband noise figure gains 3 dB in a mixer only', () => {
  const stages = stagesOf('Stage|Gain|DSB NF // LNA|20|1 // Mixer|-7|5', { columns: { 2: 'dsbNf' } });
  assert.deepEqual(
    stages.map(({ nf }) => nf),
    ['1 dB', '8.0103 dB'],
  );
});

test('a row that may be a total is asked about, and one that only has the same gain is not', () => {
  for (const row of ['Ensemble|18|3', '|18|', 'Cascade amplifier|12|4', 'Total|18|3 // Margin|3|']) {
    assertAsks(`${CHAIN} // ${row}`, /stage/);
  }
  assert.equal(stagesOf(`${CHAIN} // Ensemble|18|3`, { rows: { 2: false } }).length, 2);
  assert.equal(stagesOf(`${CHAIN} // Total|18|3`, { rows: { 2: true } }).length, 3);
  assert.equal(stagesOf(`${CHAIN} // Driver|18|5`).length, 3);
});

test('a cell that is no number is kept for its field to show', () => {
  assert.deepEqual(stagesOf(`${CHAIN} // Amp|TBD|TBD`)[2], { name: 'Amp', gain: 'TBD', nf: 'TBD' });
});

test('what is no table, or is past the limits, is refused', () => {
  refuses(() => read('Some words // and more'), { code: 'no-data' });
  refuses(() => read('Stage Gain NF // LNA 20 1 // Cable 2'), { code: 'bad-row', line: 3 });
  refuses(() => read(`${CHAIN}${' // A|1|1'.repeat(300)}`), { code: 'too-large' });
  refuses(() => read(`${CHAIN}${'|1'.repeat(100)}`), { code: 'too-large' });
  refuses(() => readStageTable(new Uint8Array(1e6)), { code: 'too-large' });
  refuses(() => readStageTable(Buffer.from('PK\x03\x04')), { message: /zip/ });
});
