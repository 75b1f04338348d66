// Writes the synthetic measurement of the designer's demo: its board, with 1 pF soldered in the place of 2 pF.
// Run it after `npm run build`.
import { writeFileSync } from 'node:fs';
import { writeTouchstone } from '../build/core/formats/touchstone/write.js';
import { build, LADDER, measure, planOf, THIN_FR4 } from '../test/support/built-amplifier.js';

const NOTE = '! Synthetic: simulated by lna-elements with one wrong part. No board was built or measured.';
const NOISE_RANGE = [1.1e9, 1.75e9];

const bias = { volts: 2.5, amperes: 0.02, supplyVolts: 5, beta: 200, vbe: 0.8, active: true };
const devices = [{ device: 'bipolar', package: 'SOT-343', pins: 'BECE', bias }];
const plan = { ...planOf({ substrate: THIN_FR4, chip: '0402' }), devices };
const { network, table } = measure(build(plan, LADDER.replace('series 2 pF', 'series 1 pF')), { steps: 200 });

const noiseRows = Array.from(table.frequencies, (hertz, row) => ({ hertz, db: table.columns.nf[row] }))
  .filter(({ hertz }, row) => row % 2 === 0 && hertz >= NOISE_RANGE[0] && hertz <= NOISE_RANGE[1])
  .map(({ hertz, db }) => `${hertz / 1e6}\t${db.toFixed(3)}`);
const write = (name, lines) => writeFileSync(new URL(`../demo/data/${name}`, import.meta.url), lines.join('\n'));
const rounded = { ...network, s: network.s.map((value) => Number(value.toFixed(5))) };
write('synthetic-sweep.s2p', [NOTE, writeTouchstone(rounded, { format: 'RI' })]);
write('synthetic-noise.tsv', [NOTE, 'Frequency (MHz)\tNF (dB)', ...noiseRows, '']);
