// Damaged input for the parsers, which must give a sound result or an InputError whatever they are fed.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { forAll } from './core.js';

const SCRAPS = [
  ...'\n\r \t,;.-+#%[](){"!09∠−jkµ\0\ud800',
  ...['', 'e9', 'e999', 'e-999', 'NaN', 'null', '||', '__proto__'],
  ...['[End]', '[Noise Data]\n', '[Number of Ports] 9\n', '\nEND\n', '\nBEGIN\n'],
];

/** Any one of the originals, with `edits` applied: each cuts out, replaces or repeats a stretch. */
function edited(originals, edits) {
  const apply = (text, [place, cut, scrap]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + (scrap ?? text.slice(at, at + cut).repeat(3)) + text.slice(at + cut);
  };
  return fc.tuple(fc.constantFrom(...originals), edits).map(([original, list]) => list.reduce(apply, original));
}

const edit = (longest) =>
  fc.tuple(fc.noBias(fc.nat()), fc.nat(longest), fc.option(fc.constantFrom(...SCRAPS), { freq: 3 }));

/** Mostly one slip of the finger, which often leaves something to read, and sometimes a mauling. */
export const damaged = (...originals) =>
  fc.oneof(
    { weight: 2, arbitrary: edited(originals, fc.tuple(edit(1))) },
    { weight: 1, arbitrary: edited(originals, fc.array(edit(12), { minLength: 1, maxLength: 5 })) },
  );

export function onlyInputErrors(error) {
  assert.ok(error.name === 'InputError' && error.code && !/undefined|\[object/.test(error.message), error);
}

/** A fuzz test that nearly always ends in a refusal would check next to nothing. */
const FAIR_SHARE = 0.1;

export function assertFairShare(checked, tried) {
  assert.ok(checked >= FAIR_SHARE * tried, `only ${checked} of ${tried} inputs reached the assertion`);
}

/** `parse` must refuse each input or give a result that passes `check`, and must give results for a fair share. */
export function survives(arbitrary, parse, check) {
  let tried = 0;
  let checked = 0;
  forAll(arbitrary, (input) => {
    tried++;
    let result;
    try {
      result = parse(input);
    } catch (error) {
      return onlyInputErrors(error);
    }
    checked++;
    check(result);
  });
  assertFairShare(checked, tried);
}

export const assertFinite = (values) => assert.ok(values.every(Number.isFinite), String(values));
