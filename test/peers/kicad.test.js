// KiCad opens the boards, and holds them to the rules of their project.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fabricationFiles } from 'lna-elements/core';
import { anyAmplifier } from '../core/boards/ladders.js';
import { CIRCUITS, designOf, designOfAny, saved, solvedDesign } from '../core/fabrication/designs.js';
import { runs } from '../support/core.js';
import { askPython } from './python.js';

const check = (t, projects) => askPython('kicad_peer.py', 'check', ...projects.map((files) => saved(t, files)));

test('KiCad has no error and no warning for any package or kind of device, as opened or filled again', (t) => {
  const name = 'Zoë’s "21 cm" \\ LNA)';
  const answers = check(
    t,
    Object.values(CIRCUITS).map((circuit) => fabricationFiles(designOf(circuit), { name })),
  );
  for (const [index, circuit] of Object.keys(CIRCUITS).entries()) {
    assert.deepEqual({ circuit, ...answers[index] }, { circuit, title: name, asOpened: [], refilled: [] });
  }
});

test('KiCad has no error for random amplifiers', (t) => {
  const amplifiers = fc.sample(anyAmplifier, { ...runs, numRuns: runs.numRuns / 10 });
  const answers = check(
    t,
    amplifiers.map((amplifier) => fabricationFiles(designOfAny(amplifier))),
  );
  const errors = answers.flatMap(({ asOpened, refilled }, board) =>
    [...asOpened, ...refilled].filter((found) => found.startsWith('error')).map((found) => `${board}, ${found}`),
  );
  assert.deepEqual(errors, []);
});

test('KiCad does find a missing track, and does read the project’s rules', (t) => {
  const files = fabricationFiles(solvedDesign());
  const [cut, strict] = check(t, [
    { ...files, 'lna.kicad_pcb': files['lna.kicad_pcb'].replace(/^ {2}\(zone [^\n]*"\/IN".*?^ {2}\)\n/ms, '') },
    { ...files, 'lna.kicad_pro': files['lna.kicad_pro'].replace(/(edge_clearance": )0.4/, '$10.5') },
  ]);
  assert.deepEqual(cut.refilled, ['error: unconnected_items']);
  assert.ok(strict.asOpened.includes('error: copper_edge_clearance'));
});
