// gerbv draws the Gerbers and the drill files, and KiCad's own plot of the same board.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fabricationFiles } from 'lna-elements/core';
import { CIRCUITS, designOf, saved, solvedDesign } from '../core/fabrication/designs.js';
import { askPython } from './python.js';

function compared(t, { board: { outline } }, files) {
  const folder = saved(t, files);
  askPython('kicad_peer.py', 'plot', folder);
  const size = [outline.width, outline.height].map((metres) => String(1e3 * metres));
  return Object.entries(askPython('gerber_peer.py', `${folder}/gerbers`, `${folder}/kicad`, ...size));
}

for (const [name, fileCount] of [
  ['active bias in SOT-143', 10],
  ['a gain block in SOT-89', 12],
  ['two stages, with lines and a negative supply', 10],
]) {
  test(`each layer is what KiCad plots: ${name}`, (t) => {
    const design = designOf(CIRCUITS[name]);
    const layers = compared(t, design, fabricationFiles(design));
    assert.equal(layers.length, fileCount);
    for (const [file, { dots, ...faults }] of layers) {
      assert.deepEqual({ file, ...faults }, { file, different: 0, complaints: [] });
      assert.ok(dots > 1000, `${file} is blank`);
    }
  });
}

test('the comparison sees a pad that has moved by 0.1 mm, a wrong drill and a missing stroke', (t) => {
  const design = solvedDesign();
  const files = fabricationFiles(design);
  const change = (file, ...replacement) => {
    files[`gerbers/${file}`] = files[`gerbers/${file}`].replace(...replacement);
  };
  change('lna-F_Cu.gtl', /Y(\d+)D03/, (_, y) => `Y${Number(y) + 100_000}D03`);
  change('lna-PTH.drl', 'C0.300', 'C0.450');
  change('lna-F_Silkscreen.gto', 'D01*\nX', 'D02*\nX');
  const different = compared(t, design, files).filter(([, layer]) => layer.different > 0);
  assert.deepEqual(
    different.map(([file]) => file),
    ['lna-F_Cu.gtl', 'lna-F_Silkscreen.gto', 'lna-PTH.drl'],
  );
});
