import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { bestOrder, cascade, receiver } from 'lna-elements/core';
import { between, forAll, near, prints, refuses } from '../../support/core.js';
import { db } from '../../support/physics.js';

const ratio = (decibels) => 10 ** (decibels / 10);
const anyStage = fc.oneof(
  fc.record({ gainDb: between(-10, 20), nfDb: between(0, 10), iip3Dbm: between(-10, 30) }),
  fc.record({ gainDb: fc.constantFrom(0, 1, 3), noiseTemperature: fc.constantFrom(0, 50, 300) }),
  fc.record({ lossDb: between(0, 8), temperature: between(0, 350) }),
);
const anyChain = fc.array(anyStage, { minLength: 1, maxLength: 6 });

/** Follows a 290 K source's noise through the chain, as a temperature, and compares it with the source's part alone. */
function noiseFactorOf(stages) {
  let [total, fromSource] = [290, 290];
  for (const {
    lossDb,
    temperature = 290,
    gainDb = -lossDb,
    nfDb,
    noiseTemperature = 290 * (ratio(nfDb) - 1),
  } of stages) {
    const gain = ratio(gainDb);
    // A passive part emits what it absorbs.
    total = lossDb === undefined ? gain * (total + noiseTemperature) : gain * total + (1 - gain) * temperature;
    fromSource *= gain;
  }
  return total / fromSource;
}

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

test('the noise figure is what following the noise through the chain gives', () => {
  forAll(anyChain, (stages) => {
    const result = cascade(stages);
    result.stages.forEach(({ cumulativeNfDb }, index) =>
      near(cumulativeNfDb, db(noiseFactorOf(stages.slice(0, index + 1)))),
    );
    near(
      result.stages.reduce((sum, { share }) => sum + share, 0),
      result.noiseTemperature > 0 ? 1 : 0,
    );
  });
});

test('IP3 is where the summed third-order voltages would meet the signal', () => {
  forAll(anyChain, (stages) => {
    const inputDbm = -100;
    let [signalDbm, productVolts] = [inputDbm, 0];
    for (const { lossDb, gainDb = -lossDb, iip3Dbm = Infinity } of stages) {
      productVolts = (productVolts + Math.sqrt(ratio(3 * signalDbm - 2 * iip3Dbm))) * Math.sqrt(ratio(gainDb));
      signalDbm += gainDb;
    }
    const { iip3Dbm } = cascade(stages);
    if (productVolts === 0) assert.equal(iip3Dbm, undefined);
    else near(iip3Dbm, inputDbm + (signalDbm - db(productVolts ** 2)) / 2);
  });
});

test('output-referred IP3 and P1dB are moved to the input, the latter with its decibel of compression', () => {
  const { iip3Dbm, ip1dbDbm, op1dbDbm, oip3Dbm } = cascade([
    { lossDb: 3 },
    { gainDb: 20, nfDb: 1, oip3Dbm: 30, op1dbDbm: 15 },
  ]);
  [iip3Dbm, oip3Dbm, ip1dbDbm, op1dbDbm].forEach((value, index) => near(value, [13, 30, -1, 15][index]));
});

test('1 + M is the limit of a long chain of one stage', () => {
  forAll(between(1, 8), between(0.1, 6), (gainDb, nfDb) =>
    near(cascade([{ gainDb, nfDb }]).endlessNfDb, db(noiseFactorOf(Array(150).fill({ gainDb, nfDb })))),
  );
});

test('the best order beats every permutation that keeps the pinned and bypassed stages in place', () => {
  const marked = fc
    .tuple(anyStage, fc.constantFrom({}, {}, {}, { pinned: true }, { pinned: true }, { bypassed: true }))
    .map((parts) => Object.assign({}, ...parts));
  forAll(fc.oneof(anyChain, fc.array(marked, { minLength: 3, maxLength: 6, size: 'max' })), (stages) => {
    const indices = stages.map((_, index) => index);
    const keepsPlaces = (order) =>
      stages.every(({ pinned, bypassed }, index) => !(pinned || bypassed) || order[index] === index);
    const noiseOf = (order) => noiseFactorOf(order.map((index) => stages[index]).filter(({ bypassed }) => !bypassed));
    const order = bestOrder(stages);
    assert.deepEqual(order.toSorted(), indices);
    assert.ok(keepsPlaces(order));
    near(noiseOf(order), Math.min(...permutations(indices).filter(keepsPlaces).map(noiseOf)));
  });
});

test('an order that is as good as the best is left alone', () => {
  assert.deepEqual(bestOrder([{ lossDb: 3 }, { lossDb: 1 }, { lossDb: 2 }]), [0, 1, 2]);
});

test('a receiver’s floor, sensitivity and dynamic range follow from −174 dBm/Hz', () => {
  const chain = cascade([{ gainDb: 30, nfDb: 4, iip3Dbm: -5, ip1dbDbm: -15 }]);
  const figures = receiver(chain, { bandwidth: 1e6, inputPowerDbm: -90, requiredSnrDb: 12 });
  const expected = {
    noiseFloorDbm: '-110.0',
    sensitivityDbm: '-98.0',
    snrInDb: '24.0',
    snrOutDb: '20.0',
    sfdrDb: '70.0',
  };
  for (const [key, digits] of Object.entries(expected)) prints(figures[key], digits);
  prints(figures.levels[1].noiseDbm, '-80.0');
  assert.deepEqual([figures.compressed, receiver(chain, { inputPowerDbm: -10 }).compressed], [false, true]);
});

test('a cold source changes the system temperature and the loss of SNR, but not the noise figure', () => {
  const figures = receiver(cascade([{ gainDb: 30, noiseTemperature: 30 }]), {
    bandwidth: 1e6,
    inputPowerDbm: -90,
    sourceTemperature: 30,
  });
  assert.equal(figures.systemTemperature, 60);
  prints(figures.snrInDb - figures.snrOutDb, '3.01');
});

test('an impossible stage is refused by its number', () => {
  for (const stage of [
    { gainDb: 10, nfDb: -1 },
    { gainDb: 10 },
    { lossDb: -1 },
    { gainDb: NaN, nfDb: 1 },
    { lossDb: 1, nfDb: 2 },
    { lossDb: 1, iip3Dbm: 0, oip3Dbm: 0 },
  ]) {
    refuses(() => cascade([{ lossDb: 1 }, stage]), { message: /^Stage 2: / });
  }
  refuses(() => cascade(Array(201).fill({ lossDb: 0 })), { code: 'too-large' });
});
