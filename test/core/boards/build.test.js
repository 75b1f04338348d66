import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { analyzeMicrostrip, deviceAt, simulate } from 'lna-elements/core';
import { Builder } from '../../../build/core/boards/build.js';
import { describeCircuit } from '../../../build/core/boards/circuit.js';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { isComponent, itemsOf } from '../../../build/core/circuits/parts.js';
import { anyPassive } from '../../support/circuits.js';
import { forAll, near } from '../../support/core.js';
import { analyzeLadder } from '../../support/nodal.js';

const BOARD = { er: 2.23, height: 0.7874e-3, resistivity: 0 };
const circuitOf = (parts, substrate = BOARD) =>
  describeCircuit(
    typeof parts === 'string' ? parseParts(parts) : parts,
    new Builder({ inductorQ: Infinity, capacitorQ: Infinity, minWidth: 0.15e-3, substrate }, 2e9),
    2e9,
    [50, 50],
  );

test('lossless microstrip acts as the ideal lines that it was made from, open ends included', () => {
  forAll(fc.array(anyPassive, { maxLength: 4 }), (parts) => {
    const built = deviceAt(simulate(circuitOf(parts).built, [2e9]).network, 2e9);
    near(built.s21, analyzeLadder(parts, 2e9).s21, 1e-5);
  });
});

test('an open stub is cut short by its end effect, and a shorted one is not', () => {
  const [open, shorted] = circuitOf('open-stub 50 45 at 2 GHz; short-stub 50 45 at 2 GHz').built;
  const { wavelength, openEndExtension } = analyzeMicrostrip({ substrate: BOARD, width: open.width, frequency: 2e9 });
  near(shorted.length / wavelength, 1 / 8);
  near((shorted.length - open.length) / openEndExtension, 1);
});

test('a line that cannot be made is flagged', () => {
  const { flaws } = circuitOf(
    'line 50 9 at 2 GHz; line 200 9 at 2 GHz; line 5 9 at 2 GHz; open-stub 50 0.1 at 2 GHz; line 900 9 at 2 GHz',
  );
  assert.deepEqual(
    flaws.map(({ id }) => id),
    ['TL2', 'TL3', 'TL4', 'TL5'],
  );
  [/narrowest track is 150 µm/, /quarter wave/, /too long/, /No width gives 900 Ω/].forEach((words, index) =>
    assert.match(flaws[index].message, words),
  );
});

test('parts that cannot be had are flagged', () => {
  const { flaws } = circuitOf('series 0.002 nH; shunt 1 uH; transistor lead 0.02 nH feedback 1 kohm');
  assert.deepEqual(
    flaws.map(({ id }) => id),
    ['L1', 'L2', 'L3'],
  );
});

test('with a size of chip, parts are typical chips but for a small lead, and a stated Q still counts', () => {
  const ladder = parseParts('series 10 nH; series 1 pF; series 2 pF 0603; transistor lead 0.5 nH; shunt 50 ohm');
  const materials = { chip: '0402', inductorQ: 30, minWidth: 0.15e-3, substrate: BOARD };
  const items = new Builder(materials, 2e9).build(ladder).parts.flatMap(itemsOf).filter(isComponent);
  assert.deepEqual(
    items.map(({ chip, q }) => [chip, q]),
    [
      ['0402', 30],
      ['0402', undefined],
      ['0603', undefined],
      [undefined, 30],
      ['0402', undefined],
    ],
  );
});
