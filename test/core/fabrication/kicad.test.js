import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fabricationFiles } from 'lna-elements/core';
import { schematicFiles } from '../../../build/core/fabrication/kicad/schematic-file.js';
import { writeKicadBoard } from '../../../build/core/fabrication/kicad/board-file.js';
import { orderOf } from '../../../build/core/fabrication/order.js';
import { runs } from '../../support/core.js';
import { anyAmplifier } from '../boards/ladders.js';
import { CIRCUITS, designOf, designOfAny, solvedDesign } from './designs.js';
import { all, parse, partsOnBoard, partsOnSheet, valuesOf } from './read-kicad.js';

for (const [name, circuit] of Object.entries(CIRCUITS)) {
  test(`the schematic has the board's parts and nets, and the libraries have them all: ${name}`, () => {
    const design = designOf(circuit);
    const files = fabricationFiles(design);
    const parts = partsOnBoard(files['lna.kicad_pcb']);
    assert.deepEqual(partsOnSheet(files['lna.kicad_sch']), parts);
    assert.deepEqual(Object.keys(parts).sort(), design.board.footprints.map(({ id }) => id).sort());
    for (const [, footprint] of all(parse(files['lna.kicad_pcb']), 'footprint')) {
      assert.equal(parse(files[`lna.pretty/${footprint.replace('lna:', '')}.kicad_mod`])[0], 'footprint');
    }
    const library = all(parse(files['lna.kicad_sym']), 'symbol').map(([, symbol]) => `lna:${symbol}`);
    for (const symbol of all(parse(files['lna.kicad_sch']), 'symbol')) {
      assert.ok(library.includes(valuesOf(symbol, 'lib_id')[0]));
    }
    for (const file of ['lna.kicad_pcb', 'lna.kicad_sch']) {
      const uuids = [...files[file].matchAll(/\((?:uuid|tstamp) ([^)]*)\)/g)].map(([, uuid]) => uuid);
      assert.equal(new Set(uuids).size, uuids.length);
    }
  });
}

test("any amplifier's schematic has its board's parts and nets", () => {
  const property = fc.property(anyAmplifier, (amplifier) => {
    const order = orderOf(designOfAny({ ...amplifier, options: { ...amplifier.options, silkscreen: false } }));
    assert.deepEqual(partsOnSheet(schematicFiles(order)['lna.kicad_sch']), partsOnBoard(writeKicadBoard(order)));
  });
  fc.assert(property, { ...runs, numRuns: runs.numRuns / 5 });
});

test('the comparison sees a wire that is missing', () => {
  const files = fabricationFiles(solvedDesign());
  const cut = files['lna.kicad_sch'].replace(/^ *\(wire .*\n/m, '');
  assert.notDeepEqual(partsOnSheet(cut), partsOnBoard(files['lna.kicad_pcb']));
});

test('a schematic that differs from the board is never written', () => {
  const design = structuredClone(solvedDesign());
  design.bias.wiring.stages[0].parts.pop();
  assert.throws(() => fabricationFiles(design), /the schematic joins .* and the board does not/);
});
