// Every parser gives a sound result or an InputError, whatever it is fed.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { parseComplex, parseQuantity, readTouchstone, simulate, writeTouchstone } from 'lna-elements/core';
import { readPastedRows } from '../../build/components/friis-cascade/pasted-rows.js';
import { bandCodec } from '../../build/components/lna-designer/request.js';
import { readDesign } from '../../build/core/formats/saved-design.js';
import { formatParts, parseParts } from '../../build/core/circuits/notation.js';
import { fromFragment, toFragment } from '../../build/core/formats/share-link.js';
import { parseQuantityList } from '../../build/core/values/parse-quantity.js';
import { parseMeasurements } from '../../build/core/values/parse-table.js';
import { forAll, readForm, runs } from '../support/core.js';

const SCRAPS = [
  '',
  '\n',
  '\r',
  ' ',
  '\t',
  ',',
  ';',
  '.',
  '-',
  '+',
  '#',
  '[',
  ']',
  '(',
  ')',
  '{',
  '"',
  '!',
  '0',
  '9',
  'e9',
  'e999',
  'e-999',
  'NaN',
  'null',
  '||',
  '∠',
  '−',
  'j',
  'k',
  'µ',
  '\0',
  '\ud800',
  '[End]',
  '[Noise Data]\n',
  '[Number of Ports] 9\n',
  '__proto__',
];

/** One of the originals with a few stretches cut out, replaced or repeated. */
const damaged = (...originals) =>
  fc
    .tuple(
      fc.constantFrom(...originals),
      fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.option(fc.constantFrom(...SCRAPS))), {
        minLength: 1,
        maxLength: 5,
      }),
    )
    .map(([original, edits]) =>
      edits.reduce((text, [place, cut, scrap]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + (scrap ?? text.slice(at, at + cut).repeat(3)) + text.slice(at + cut);
      }, original),
    );

function onlyInputErrors(error) {
  assert.ok(error.name === 'InputError' && error.code && !/undefined|\[object/.test(error.message), error);
}

function survives(arbitrary, parse, check = () => undefined) {
  forAll(arbitrary, (input) => {
    let result;
    try {
      result = parse(input);
    } catch (error) {
      return onlyInputErrors(error);
    }
    check(result);
  });
}

const assertFinite = (values) => assert.ok(values.every(Number.isFinite), String(values));

test('Touchstone, as text and as bytes', () => {
  const files = readdirSync(new URL('../fixtures/forms', import.meta.url)).map((name) =>
    Buffer.from(readForm(name)).toString('latin1'),
  );
  const anyFile = fc.oneof(
    damaged(...files).map((text) => Buffer.from(text, 'latin1')),
    damaged(...files),
    fc.uint8Array({ maxLength: 200 }),
  );
  survives(
    fc.tuple(anyFile, fc.constantFrom(undefined, 'a.s1p', 'a.s2p', 'a.s3p')),
    ([file, name]) => readTouchstone(file, { name }),
    (network) => {
      assertFinite([...network.s, ...(network.noise?.rnOhms ?? [])]);
      assert.ok(
        network.s.length > 0 &&
          network.frequencies.every((frequency, row, all) => row === 0 || frequency > all[row - 1]),
      );
      assert.equal(readTouchstone(writeTouchstone(network, { format: 'RI' })).s.length, network.s.length);
    },
  );
});

test('typed values, lists and bands', () => {
  const units = fc.constantFrom('Hz', 'ohm', 'H', 'F', 'm', 'K', 'A', 'dB', 'dBm', 'deg', '%', '');
  const quantities = damaged(
    '2,4 GHz',
    '4k7',
    '31 mil',
    '25 °C',
    '1.7 × 10⁻⁸ W',
    '0.25 λ',
    '1 2 3 GHz',
    '3.7 to 4.2 GHz',
  );
  survives(fc.tuple(quantities, units), ([text, unit]) => [parseQuantity(text, unit)], assertFinite);
  survives(fc.tuple(quantities, units), ([text, unit]) => parseQuantityList(text, unit), assertFinite);
  survives(quantities, bandCodec.read, assertFinite);
  survives(damaged('0.475∠166°', '-6 dB@45', '0.36+j0.14', '2-3i'), parseComplex, ({ re, im }) =>
    assertFinite([re, im]),
  );
});

test('pasted tables', () => {
  survives(
    damaged('Name\tGain (dB)\tNF\nLNA\t15\t1,2\n"Cable, long"\t-2\t\n', 'a,10,2,5\r\nb,-3,3\r\n'),
    readPastedRows,
    ({ stages }) => assert.ok(stages.length > 0),
  );
  survives(damaged('mag ang NF\n0.5 60 1.2\n0.3∠-20° 1,5 dB\n'), parseMeasurements, (rows) =>
    assertFinite(rows.flatMap(({ gammaS, nfDb }) => [gammaS.re, gammaS.im, nfDb])),
  );
});

test('ladders, which then simulate or are refused', () => {
  const ladders = damaged(
    'series 2.2 pF Q 40 SRF 6 GHz locked; shunt 47 Ω + (8.2 nH || 1 pF); line 50 Ω 30° at 4 GHz; transformer 2',
    'transistor lead short-stub 50 5 feedback 1k + 9 pF; file 1',
  );
  survives(
    ladders,
    (text) => simulate(parseParts(text), [0, 1e9]),
    ({ network }) => assertFinite([...network.s]),
  );
  survives(ladders, parseParts, (parts) => assert.equal(typeof formatParts(parts), 'string'));
});

test('saved designs', () => {
  const design = JSON.parse(readFileSync(new URL('../fixtures/design-v1.json', import.meta.url)));
  const names = Object.keys(design.settings);
  const reshaped = fc
    .tuple(fc.constantFrom(...Object.keys(design)), fc.jsonValue({ maxDepth: 2 }))
    .map(([key, value]) => JSON.stringify({ ...design, [key]: value }));
  survives(
    fc.oneof(damaged(JSON.stringify({ ...design, files: [{ name: 'a', touchstone: '' }] })), reshaped),
    (text) => readDesign(text, names),
    ({ settings, files }) =>
      assert.ok(
        [...Object.values(settings), ...files.map(({ touchstone }) => touchstone)].every(
          (value) => typeof value === 'string',
        ),
      ),
  );
});

test('share links', async () => {
  const page = {
    widgets: [
      {
        tag: 'friis-cascade',
        attributes: { label: '"<Γ>\n' },
        children: [
          { tag: 'friis-stage', attributes: {}, children: [{ tag: 'script', attributes: {}, text: '1 0 0' }] },
        ],
      },
    ],
    theme: 'dark',
  };
  const fragment = await toFragment(page);
  assert.deepEqual(await fromFragment(`#${fragment}`), page);
  const packed = (json) => `v1.${deflateSync(json).toString('base64url')}`;
  const links = fc.oneof(
    damaged(fragment),
    damaged(JSON.stringify(page)).map(packed),
    fc.json({ maxDepth: 2 }).map(packed),
  );
  await fc.assert(
    fc.asyncProperty(links, (link) =>
      fromFragment(link).then(
        ({ widgets }) => assert.ok(widgets.every(({ tag }) => typeof tag === 'string')),
        onlyInputErrors,
      ),
    ),
    runs,
  );
  await assert.rejects(fromFragment(packed(Buffer.alloc(2e8, 32))), { code: 'too-large' });
  await assert.rejects(fromFragment(fragment.replace('v1', 'v2')), { message: /version 2 link/ });
});
