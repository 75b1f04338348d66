// Runs every test against the build: the core in Node, then the elements and whole pages in a browser.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const testsIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.test.js')).map((file) => join(folder, file));

const runs = [
  ['--test', '--test-reporter=spec', ...testsIn('test/core')],
  ['node_modules/@web/test-runner/dist/bin.js'],
  ['--test', '--test-reporter=spec', '--test-concurrency=1', ...['test/worker', 'test/demo', 'test/docs'].flatMap(testsIn)],
];
const failed = runs.filter((args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0);
process.exit(failed.length > 0 ? 1 : 0);
