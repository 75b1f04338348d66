import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseParts } from '../../../build/core/circuits/notation.js';
import { placeSchematic } from '../../../build/core/schematics/place-schematic.js';
import { extentOfPoints, labelCorners, shapeCorners } from '../../../build/core/schematics/sheet.js';
import { biasedBoard, DEVICES, ladderFor } from '../bias/stages.js';
import { anyAmplifier, boardOf } from '../boards/ladders.js';

const keyOf = ({ x, y }) => `${x} ${y}`;
const inGroups = (pairs) =>
  [...new Set(pairs.map(([, group]) => group))]
    .map((group) => [...new Set(pairs.filter((pair) => pair[1] === group).map(([name]) => name))].sort().join())
    .sort();

/** The pads that a reader would take to be joined. A symbol with no footprint is copper, and so joins its pins. */
function joinedOnSheet({ symbols, wires }, board) {
  const parents = new Map();
  const find = (key) => (parents.has(key) ? find(parents.get(key)) : key);
  const join = (a, b) => find(a) !== find(b) && parents.set(find(a), find(b));
  const isPlaced = ({ id }) => board.footprints.some((footprint) => footprint.id === id);
  for (const { from, to } of wires) join(keyOf(from), keyOf(to));
  for (const { symbol, net, pins } of symbols.filter((each) => !isPlaced(each))) {
    join(keyOf(pins[0]), symbol === 'ground' ? 'ground' : (net ?? keyOf(pins.at(-1))));
  }
  return inGroups(
    symbols
      .filter(isPlaced)
      .flatMap(({ id, pins }) =>
        pins.flatMap((pin) => pin.numbers.map((number) => [`${id}.${number}`, find(keyOf(pin))])),
      ),
  );
}

const joinedOnBoard = ({ footprints }) =>
  inGroups(footprints.flatMap(({ id, pads }) => pads.map(({ number, net }) => [`${id}.${number}`, net])));

function assertLegible({ symbols, wires, width, height }) {
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const boxes = [
    // A continuation's arrows stand on its wire.
    ...symbols
      .filter(({ symbol }) => symbol !== 'continuation')
      .flatMap((symbol) => [
        { name: `${symbol.id ?? symbol.symbol}`, owner: symbol, ...extentOfPoints(shapeCorners(symbol)) },
        ...symbol.labels.map((label) => ({
          name: label.text,
          owner: symbol,
          isText: true,
          ...extentOfPoints(labelCorners(label)),
        })),
      ]),
    ...wires.map((wire) => ({ name: 'a wire', owner: wire, ...extentOfPoints([wire.from, wire.to]) })),
  ];
  for (const [index, a] of boxes.entries()) {
    assert.ok(a.left >= 0 && a.top >= 0 && a.right <= width && a.bottom <= height);
    for (const b of boxes.slice(0, index))
      assert.ok(a.owner === b.owner || !overlap(a, b), `${a.name} lies on ${b.name}`);
  }
  for (const { x, y } of symbols.flatMap(({ pins }) => pins)) assert.ok(Number.isInteger(x) && Number.isInteger(y));
  for (const { from, to } of wires) assert.ok((from.x === to.x) !== (from.y === to.y));
}

function assertSound(built, options) {
  const schematic = placeSchematic(built, options);
  assert.deepEqual(joinedOnSheet(schematic, options.board), joinedOnBoard(options.board));
  assertLegible(schematic);
  return schematic;
}

test('each kind of bias is drawn with its own symbol, and joins just what its board joins', () => {
  const symbols = { bipolar: 'npn', 'self-biased': 'amplifier' };
  for (const device of Object.values(DEVICES)) {
    for (const maxWidth of [undefined, 55]) {
      const { built, board, bias } = biasedBoard([...ladderFor(device), ...ladderFor(device).slice(1)], device, device);
      const schematic = assertSound(built, {
        kinds: [device.device, device.device],
        board,
        wiring: bias.wiring,
        maxWidth,
      });
      assert.equal(schematic.symbols.find(({ id }) => id === 'Q2').symbol, symbols[device.device] ?? device.device);
    }
  }
});

test('so does any amplifier that can be laid out, with no text or wire over another', () => {
  const kinds = fc.array(fc.constantFrom('bipolar', 'depletion-fet', undefined), { minLength: 2, maxLength: 2 });
  const check = ({ ladder, options }, someKinds, maxWidth) => {
    const { built, board } = boardOf(ladder, { ...options, silkscreen: false });
    assertSound(built, { kinds: someKinds, board, wiring: options.wiring, maxWidth });
  };
  const numRuns = 50 * Number(process.env.MORE ?? 1);
  fc.assert(fc.property(anyAmplifier, kinds, fc.constantFrom(undefined, 60), check), {
    seed: Number(process.env.SEED ?? 1),
    numRuns,
  });
});

test('with no bias network, the feeds end at supplies that are named for the device', () => {
  const ladder = parseParts('series 9 pF; shunt 22 nH; transistor; shunt 10 nH; series 9 pF');
  const suppliesOf = (kind) => placeSchematic(ladder, { kinds: [kind] }).symbols.flatMap(({ net }) => net ?? []);
  assert.deepEqual(suppliesOf('bipolar'), ['VBB', 'VCC']);
  assert.deepEqual(suppliesOf('depletion-fet'), ['VGG', 'VDD']);
  assert.deepEqual(suppliesOf('self-biased'), ['VCC']);
  assert.deepEqual(suppliesOf(undefined), ['Vbias', 'Vsupply']);
});
