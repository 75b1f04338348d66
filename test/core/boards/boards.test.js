import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { analyzeMicrostrip, deviceAt, simulate } from 'lna-elements/core';
import { writeLayout } from '../../../build/core/fabrication/artwork.js';
import { Builder } from '../../../build/core/boards/build.js';
import { describeCircuit } from '../../../build/core/boards/circuit.js';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { anyPassive, anyTransistor } from '../../support/circuits.js';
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
const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1e-9 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1e-9;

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
  const { flaws, layout } = circuitOf(
    'line 50 9 at 2 GHz; line 200 9 at 2 GHz; line 5 9 at 2 GHz; open-stub 50 0.1 at 2 GHz; line 900 9 at 2 GHz',
  );
  assert.deepEqual(
    flaws.map(({ id }) => id),
    ['TL2', 'TL3', 'TL4', 'TL5'],
  );
  [/narrowest track is 150 µm/, /quarter wave/, /too long/, /No width gives 900 Ω/].forEach((words, index) =>
    assert.match(flaws[index].message, words),
  );
  assert.equal(layout, undefined);
});

test('no copper bridges the gap under a part', () => {
  forAll(fc.array(fc.oneof(anyPassive, anyPassive, anyTransistor(0)), { maxLength: 7 }), (parts) => {
    const { layout: { copper, bodies } = { copper: [], bodies: [] }, flaws } = circuitOf(parts, {
      er: 4.4,
      height: 1.6e-3,
    });
    const gaps = bodies.map(({ x, y, width, height }) => ({
      x: x + width / 2 - 0.2e-3,
      y: y + height / 2 - 0.2e-3,
      width: 0.4e-3,
      height: 0.4e-3,
    }));
    assert.ok(
      flaws.some(({ message }) => message.includes('runs into')) ||
        !gaps.some((gap) => copper.some((box) => overlap(gap, box))),
    );
  });
});

test('all the copper along the signal’s path is simulated, but for the feeds and the transistors', () => {
  forAll(fc.array(fc.oneof(anyPassive, anyPassive, anyTransistor(0)), { minLength: 1, maxLength: 7 }), (parts) => {
    const {
      simulated,
      layout: { copper },
    } = circuitOf(parts);
    const [first, last] = [copper[0], copper.at(-1)];
    const lengthOf = (part) => ({ line: part.length, network: 1.6e-3 })[part.kind] ?? 0;
    const length = simulated.reduce((sum, part) => sum + lengthOf(part), 0);
    near(1e3 * (last.x - first.width), 1e3 * length);
  });
});

test('a stub is as long as simulated from the edge of a narrow line too', () => {
  const {
    built: [line, stub],
    layout: { bounds },
  } = circuitOf('line 50 90 at 2 GHz; open-stub 50 45 at 2 GHz', { er: 9.8, height: 0.254e-3 });
  near(1e3 * bounds.height, 1e3 * (line.width + stub.length));
});

test('parts that cannot be had are flagged, in the exported layout too', () => {
  const { flaws, layout } = circuitOf('series 0.002 nH; shunt 1 uH; transistor lead 0.02 nH feedback 1 kohm');
  assert.deepEqual(
    flaws.map(({ id }) => id),
    ['L1', 'L2', 'L3'],
  );
  for (const format of ['svg', 'dxf'])
    assert.match(writeLayout(layout, format), /feedback round Q1 \(R1\) is not drawn[^]*L2 cannot be built/);
});

test('SVG and DXF hold each line at its size in millimetres', () => {
  const {
    built: [line, stub],
    layout,
  } = circuitOf('line 31.3 90 at 2 GHz; short-stub 66.1 45 at 2 GHz');
  const svg = writeLayout(layout, 'svg');
  const [, width, height, box] = /width="([\d.]+)mm" height="([\d.]+)mm" viewBox="(.*?)"/.exec(svg);
  assert.deepEqual(box.split(' ').slice(2), [width, height]);
  const fromSvg = [...svg.matchAll(/<rect .*width="(.*?)" height="(.*?)"/g)].map((match) => match.slice(1).map(Number));

  const dxf = writeLayout(layout, 'dxf');
  assert.match(dxf, /\$INSUNITS\r\n70\r\n4\r\n/);
  const fromDxf = dxf
    .split('POLYLINE')
    .filter((entity) => entity.startsWith('\r\n8\r\nCOPPER'))
    .map((entity) => {
      const corners = [...entity.matchAll(/VERTEX\s+8\s+\w+\s+10\s+(\S+)\s+20\s+(\S+)/g)];
      return [1, 2].map((axis) => corners[2][axis] - corners[0][axis]);
    });
  for (const sizes of [fromSvg, fromDxf]) {
    for (const wanted of [
      [line.length, line.width],
      [stub.width, stub.length + line.width / 2],
    ]) {
      assert.ok(
        sizes.some((size) => size.every((mm, axis) => Math.abs(mm - 1e3 * wanted[axis]) < 1e-4)),
        String(wanted),
      );
    }
  }
});
