import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { PINNED, publicSurface } from '../../scripts/surface.js';

// This imports every entry in Node, as rendering on a server does.
const surface = await publicSurface();
const pinned = JSON.parse(readFileSync(PINNED, 'utf8'));

test('nothing that was public is gone', () =>
  assert.deepEqual(
    pinned.filter((line) => !surface.includes(line)),
    [],
  ));

test('all that is public is pinned, which npm run docs does', () =>
  assert.deepEqual(
    surface.filter((line) => !pinned.includes(line)),
    [],
  ));

test('each custom property is in the manual, and each part in the source is in the reference', () => {
  const properties = surface.filter((line) => line.startsWith('property ')).map((line) => line.split(' ')[1]);
  assert.deepEqual(
    properties.filter((name) => !readFileSync('docs/theming.md', 'utf8').includes(name)),
    [],
  );
  const source = readdirSync('components', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(`components/${path}`, 'utf8'))
    .join('');
  const used = new Set([...source.matchAll(/ part="([a-z-]+)"/g)].map(([, name]) => name));
  assert.deepEqual(used, new Set(surface.filter((line) => line.includes('> part ')).map((line) => line.split(' ')[2])));
});
