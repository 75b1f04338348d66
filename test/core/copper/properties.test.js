// Laws that hold for any copper.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { varyCopper } from '../../../build/core/copper/model.js';
import { reduceCopper } from '../../../build/core/copper/reduce.js';
import { copperAdmittance, copperImpedance, copperScattering } from '../../../build/core/copper/sweep.js';
import { between, runs } from '../../support/core.js';
import { around, box, FR4, LAMINATE, line, trackToVia, via } from './boards.js';
import { largestDifference, reduced } from './support.js';

const forSome = (...args) => fc.assert(fc.property(...args), { ...runs, numRuns: Math.ceil(runs.numRuns / 40) });
const scattering = (model, frequency) => copperScattering(model, frequency, 50);

/** A line with a gap, a stub that may be shorted, and some stray copper that may touch either. */
const anyCopper = fc
  .record({
    er: between(1, 11),
    height: between(0.2e-3, 1.6e-3),
    thickness: fc.constantFrom(0, 35e-6),
    lossTangent: fc.constantFrom(0, 0.02),
    width: between(0.3, 2),
    gap: between(0.1, 0.6),
    stubAt: between(1, 2),
    stubLength: between(1.6, 3),
    shorted: fc.boolean(),
    stray: fc.tuple(between(0, 5), between(-2, 2), between(0.1, 2), between(0.1, 1)),
  })
  .map(({ width, gap, stubAt, stubLength, shorted, stray, ...substrate }) => ({
    substrate,
    rectangles: [
      box(0, -width / 2, 3, width),
      box(3 + gap, -width / 2, 3 - gap, width),
      box(stubAt - 0.3, 0, 0.6, stubLength),
      box(...stray),
    ],
    vias: shorted ? [via(stubAt, stubLength - 0.3)] : [],
    terminals: [0.15, 5.85, 2.85, 3.15 + gap].map((x) => around(x, 0, 0.3, width)),
  }));

/** Whether I − SᴴS has no eigenvalue under −margin, by Cholesky's test on its real form. */
function isPassive({ size, re, im }, margin = 1e-7) {
  const entry = (i, j) => {
    const at = (i % size) * size + (j % size);
    if (i < size === j < size) return re[at];
    return i < size ? -im[at] : im[at];
  };
  const all = [...new Array(2 * size).keys()];
  const rest = all.map((i) =>
    all.map((j) => (i === j ? 1 + margin : 0) - all.reduce((sum, k) => sum + entry(k, i) * entry(k, j), 0)),
  );
  for (const pivot of all) {
    if (!(rest[pivot][pivot] > 0)) return false;
    for (const row of rest.slice(pivot + 1)) {
      const factor = row[pivot] / rest[pivot][pivot];
      for (const j of all) row[j] -= factor * rest[pivot][j];
    }
  }
  return true;
}

test('any copper is reciprocal and passive, from 0 Hz to far past its range', () => {
  assert.ok(!isPassive({ size: 2, re: [0.6, 0.6, 0.6, 0.6], im: [0, 0, 0, 0] }));
  forSome(anyCopper, (copper) => {
    const model = structuredClone(reduced(copper));
    for (const frequency of [0, 1e6, 1e8, ...Array.from({ length: 60 }, (_, step) => (step + 1) * 1e9)]) {
      const s = scattering(model, frequency);
      assert.ok(isPassive(s), `at ${frequency} Hz`);
      assert.deepEqual([s.re[1], s.im[1], s.re[11], s.im[11]], [s.re[4], s.im[4], s.re[14], s.im[14]]);
    }
  });
});

test('mirroring, turning, shifting or cutting the rectangles another way changes nothing', () => {
  const moved = (copper, move) => ({
    ...copper,
    rectangles: copper.rectangles.map(move),
    terminals: copper.terminals.map(move),
    vias: copper.vias.map((each) => move({ ...each, width: 0, height: 0 })),
  });
  forSome(anyCopper, between(0.2, 0.8), (copper, share) => {
    const cut = (whole) => [
      { ...whole, width: share * whole.width },
      { ...whole, x: whole.x + share * whole.width, width: (1 - share) * whole.width },
      { ...whole, height: share * whole.height },
    ];
    const original = reduced(copper);
    const others = {
      mirrored: moved(copper, (each) => ({ ...each, x: -each.x - each.width })),
      turned: moved(copper, (each) => ({
        ...each,
        x: -each.y - each.height,
        y: each.x,
        width: each.height,
        height: each.width,
      })),
      shifted: moved(copper, (each) => ({ ...each, x: each.x + 0.1234, y: each.y - share })),
      cut: { ...copper, rectangles: copper.rectangles.flatMap(cut).reverse() },
    };
    for (const [name, other] of Object.entries(others)) {
      const difference = largestDifference(scattering(reduced(other), 4e9), scattering(original, 4e9));
      assert.ok(difference < 1e-3, `${name}, by ${difference}`);
    }
  });
});

test('the admittance is the inverse of the impedance, from 1 MHz up', () => {
  forSome(anyCopper, fc.constantFrom(1e6, 1e9, 26e9), (copper, frequency) => {
    const model = reduced(copper);
    const y = copperAdmittance(model, frequency);
    const z = copperImpedance(model, frequency);
    for (let at = 0; at < 16; at++) {
      const product = { re: at % 5 === 0 ? -1 : 0, im: 0 };
      for (let k = 0; k < 4; k++) {
        const inRow = at - (at % 4) + k;
        const inColumn = 4 * k + (at % 4);
        product.re += y.re[inRow] * z.re[inColumn] - y.im[inRow] * z.im[inColumn];
        product.im += y.re[inRow] * z.im[inColumn] + y.im[inRow] * z.re[inColumn];
      }
      assert.ok(Math.hypot(product.re, product.im) < 1e-5);
    }
  });
});

test('a finer mesh with more modes gives nearly the same answer', () => {
  const usual = reduced(trackToVia());
  const fine = reduced(trackToVia(), { fineness: 1.5, topFrequency: 20e9 });
  assert.ok(fine.cells > 2 * usual.cells);
  for (const frequency of [1e9, 6e9, 12e9]) {
    assert.ok(largestDifference(scattering(usual, frequency), scattering(fine, frequency)) < 0.02);
  }
});

test('a varied model follows a new solution on that slab', () => {
  for (const substrate of [LAMINATE, FR4]) {
    const copper = { ...trackToVia(), substrate };
    const model = reduced(copper, { variableHeight: true });
    for (const change of [{ er: 1.05 * substrate.er }, { height: 0.92 * substrate.height }]) {
      const solved = scattering(reduced({ ...copper, substrate: { ...substrate, ...change } }), 3e9);
      const error = largestDifference(scattering(varyCopper(model, change), 3e9), solved);
      assert.ok(error < 0.15 * largestDifference(scattering(model, 3e9), solved), `${Object.keys(change)}: ${error}`);
    }
  }
});

test('the reduction reports a share that rises to 1', () => {
  const shares = [...reduceCopper(line(LAMINATE, 1, 10))];
  assert.ok(shares.length > 5);
  assert.deepEqual(
    shares,
    shares.toSorted((a, b) => a - b),
  );
  assert.deepEqual([shares[0], shares.at(-1)], [0, 1]);
});
