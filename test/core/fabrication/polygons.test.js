import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { unionOf, withCutsToHoles } from '../../../build/core/fabrication/layers/polygons.js';
import { forAll } from '../../support/core.js';

const SIDE = 9;
const place = fc.integer({ min: 0, max: SIDE - 4 });
const thinOrLong = fc.constantFrom(1, 1, 1, 2, 3, 4);
const anyBoxes = fc.array(fc.record({ x: place, y: place, width: thinOrLong, height: thinOrLong }), {
  maxLength: 16,
  size: 'max',
});

/** How often a ring goes anticlockwise round a point. */
function windingOf(ring, x, y) {
  return ring.reduce((turns, from, index) => {
    const to = ring[(index + 1) % ring.length];
    return from.x > x && from.y < y !== to.y < y ? turns + Math.sign(to.y - from.y) : turns;
  }, 0);
}

test('joined rectangles cover each point of the rectangles once, and nothing else', () => {
  let holes = 0;
  forAll(anyBoxes, (boxes) => {
    const polygons = unionOf(boxes);
    holes += polygons.flatMap((polygon) => polygon.holes).length;
    const rings = polygons.map(withCutsToHoles);
    for (let x = 0.5; x < SIDE; x++) {
      for (let y = 0.5; y < SIDE; y++) {
        const isCopper = boxes.some((box) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height);
        assert.deepEqual(rings.map((ring) => windingOf(ring, x, y)).filter(Boolean), isCopper ? [1] : []);
      }
    }
    // Gerber allows only level or upright cuts.
    for (const ring of rings)
      assert.ok(ring.every(({ x, y }, at) => x === ring.at(at - 1).x || y === ring.at(at - 1).y));
  });
  assert.ok(holes > 10);
});
