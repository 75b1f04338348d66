import assert from 'node:assert/strict';
import { test } from 'node:test';
import { varyCopper } from '../../../build/core/copper/model.js';
import { copperRange, copperWarnings } from '../../../build/core/copper/range.js';
import { reduceCopper } from '../../../build/core/copper/reduce.js';
import { solveCopper } from '../../../build/core/copper/solve.js';
import { box, FR4, LAMINATE, line, via } from './boards.js';
import { reduced, within } from './support.js';

const good = line(LAMINATE, 1, 10);
const refused = (work, code, message) => assert.throws(work, { name: 'InputError', code, message });

test('bad copper is refused, with its cause', () => {
  const [first, second] = good.terminals;
  const faults = [
    [{ substrate: undefined }, 'missing-value', /no substrate/],
    [{ substrate: { er: 0.5, height: 1e-3 } }, 'bad-value', /εr must be at least 1/],
    [{ substrate: { er: 4, height: 1.6 } }, 'bad-value', /height must be at most/],
    [{ rectangles: [] }, 'no-data', /no rectangles/],
    [{ terminals: [] }, 'no-data', /no terminals/],
    [{ vias: undefined }, 'missing-value', /list of vias/],
    [{ rectangles: [null] }, 'missing-value', /x of rectangle 1 is missing/],
    [{ rectangles: [box(0, NaN, 10, 1)] }, 'bad-value', /y of rectangle 1 must be a finite number/],
    [{ rectangles: [...good.rectangles, box(0, 2, 10, 0.001)] }, 'bad-value', /height of rectangle 2 must be at least/],
    [{ rectangles: [{ x: 0, y: 0, width: 10, height: 1 }] }, 'bad-value', /width of rectangle 1 must be at most/],
    [{ terminals: [first, box(5, 3, 1, 1)] }, 'bad-value', /Terminal 2 is off the copper/],
    [{ terminals: [first, box(5, 0.4, 1, 1)] }, 'bad-value', /Terminal 2 is off the copper/],
    [{ terminals: [first, second, box(0.2, -0.5, 1, 1)] }, 'bad-value', /terminals 1 and 3 overlap/],
    [{ rectangles: [box(0, -0.5, 9.8, 1), box(9.85, -0.5, 1, 1)] }, 'bad-value', /Terminal 2 lies across a gap/],
    [{ vias: [via(5, 2)] }, 'bad-value', /Via 1 is off the copper/],
    [{ vias: [via(5, 0, -1)] }, 'bad-value', /diameter of via 1/],
    [{ vias: [via(5, 0), via(5.1, 0)] }, 'bad-value', /vias 1 and 2 overlap/],
  ];
  for (const [change, code, message] of faults)
    refused(() => solveCopper({ ...good, ...change }, [1e9]), code, message);
});

test('bad frequencies and variations are refused', () => {
  refused(() => solveCopper(good, []), 'no-data', /at least one frequency/);
  refused(() => solveCopper(good, [1e9, NaN]), 'bad-value', /Frequency 2/);
  refused(() => solveCopper(good, [-1]), 'bad-value', /Frequency 1/);
  refused(() => solveCopper(good, [2e9, 1e9]), 'bad-value', /must rise/);
  refused(() => solveCopper(good, { length: 1e9 }), 'too-large', /limit/);
  refused(() => varyCopper(reduced(good), { er: 10 }), 'bad-value', /εr/);
  refused(() => varyCopper(reduced(good), { height: 0.5e-3 }), 'missing-value', /variableHeight/);
});

test('a board that is too large is refused before the first step', () => {
  const teeth = Array.from({ length: 400 }, (_, tooth) => box(tooth * 0.4, 0, 0.2, 3));
  refused(() => reduceCopper({ ...good, rectangles: [box(0, -0.5, 160, 1), ...teeth] }).next(), 'too-large', /cells/);
  refused(() => reduceCopper({ ...good, rectangles: new Array(2000).fill(teeth[0]) }).next(), 'too-large', /2000/);
});

test('it warns past its range, and says why', () => {
  const thick = line(FR4, 3, 10);
  assert.deepEqual(solveCopper(thick, [5.8e9]).warnings, []);
  const [warning] = solveCopper(thick, [1e9, 7e9]).warnings;
  assert.equal(warning.code, 'outside-model');
  assert.match(warning.message, /Above 5.96 GHz .* thicker/);
  assert.match(solveCopper(line(LAMINATE, 1, 200), [5e9]).warnings[0].message, /four wavelengths/);

  const model = reduced(good, { topFrequency: 3e9 });
  within(copperRange(model), 3e9, 1e-9);
  assert.match(copperWarnings(model, 4e9)[0].message, /mesh/);
});
