import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseBand } from '../../../build/core/values/parse-band.js';
import { parseVswr } from '../../../build/core/values/parse-goals.js';
import { parseNoiseFigure } from '../../../build/core/values/parse-noise-figure.js';
import { prints, refuses } from '../../support/core.js';

test('a noise figure may be typed as a temperature', () => {
  prints(parseNoiseFigure('290 K'), '3.0103');
  prints(parseNoiseFigure('50K'), '0.691');
  assert.deepEqual(['0,7 dB', '0.7', '０．７ ｄＢ'].map(parseNoiseFigure), [0.7, 0.7, 0.7]);
  refuses(() => parseNoiseFigure('-5 K'), { message: /at least 0/ });
  refuses(() => parseNoiseFigure('20 °C'), { message: /0\.7 dB or 50 K/ });
});

test('a match may be typed as a VSWR, a return loss or S11', () => {
  for (const text of ['-10 dB', '−10dB', '10 dB', 'RL 10 dB', 'S11 = -10 dB']) prints(parseVswr(text), '1.925');
  assert.deepEqual(['1.5', '1,5:1', 'VSWR 1.5 : 1'].map(parseVswr), [1.5, 1.5, 1.5]);
  refuses(() => parseVswr('-10'), { message: /write the unit/ });
  refuses(() => parseVswr('0 dB'), { message: /total reflection/ });
  refuses(() => parseVswr('2:3'), { code: 'bad-value' });
});

test('a band takes decimal commas and the usual marks for a range', () => {
  assert.deepEqual(parseBand('1,42 GHz'), [1.42e9, 1.42e9]);
  assert.deepEqual(parseBand('433,92 MHz'), [433.92e6, 433.92e6]);
  const spellings = ['1,40–1,44 GHz', '1,4 GHz to 1,44 GHz', '1400 MHz - 1.44 GHz', '1.4,1.44 GHz', '1,4, 1,44 GHz'];
  for (const text of [...spellings, '1400..1440M', '1.4e9 1.44e9', '1G4-1G44', '1,4; 1,44 GHz', '1.4GHz,1.44GHz']) {
    assert.deepEqual(parseBand(text), [1.4e9, 1.44e9], text);
  }
});

test('a band that could be read in two ways is refused, with both spelled out', () => {
  refuses(() => parseBand('144,146 MHz'), { code: 'ambiguous-value', message: /144\.146 MHz.*144 to 146 MHz/ });
  refuses(() => parseBand('1 420 MHz'), { code: 'ambiguous-value', message: /1420 MHz.*1 to 420 MHz/ });
  refuses(() => parseBand('1,420 MHz'), { code: 'ambiguous-value', message: /1420 or 1\.420/ });
  refuses(() => parseBand('2 to 1 GHz'), { message: /backwards/ });
  refuses(() => parseBand('1 2 3 GHz'), { message: /a band such as/ });
});
