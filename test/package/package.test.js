// The package as others get it: installed outside the checkout, in an app that React and Vue share.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { pages, readouts, visit, visitMarkup } from '../support/pages.js';
import { snippets } from '../support/snippets.js';
import { testHydration } from './hydration.js';

const folder = mkdtempSync(join(tmpdir(), 'lna-'));
after(() => rmSync(folder, { recursive: true }));

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ stdout, stderr }) {
    assert.fail(`${command} ${args.join(' ')}\n${stdout}${stderr}`);
  }
}

const install = (cwd, what) => run(cwd, 'npm', 'install', '--include=dev', '--no-audit', '--no-fund', what);
const app = join(folder, 'app');
run('.', 'npm', 'pack', '--pack-destination', folder);
const tarball = join(folder, readdirSync(folder)[0]);
cpSync('test/package/app', app, { recursive: true });
writeFileSync(join(app, 'manual.tsx'), snippets('docs/frameworks.md', 'tsx')[0]);
install(app, tarball);

async function doesItsMainJob(project) {
  const installed = join(project, 'node_modules/lna-elements');
  const script =
    "import { thermalNoise } from 'lna-elements/core'; console.log(thermalNoise({ resistance: 2e6, temperature: 290, bandwidth: 5e3 }).volts.toPrecision(4))";
  assert.equal(run(project, process.execPath, '--input-type=module', '--eval', script).trim(), '0.00001266');
  pages['/installed.js'] = { body: readFileSync(join(installed, 'dist/lna-elements.js')) };
  const page = await visitMarkup(
    '<script src="/installed.js"></script><noise-circles src="/demo/data/phemt-3V-30mA.s2p" frequency="8 GHz"></noise-circles>',
  );
  assert.deepEqual(await readouts(page, 'noise-circles', 'nf'), ['1.00 dB']);
  for (const file of ['LICENSE', 'dist/NOTICES.txt', 'dist/embed.html'])
    assert.ok(existsSync(join(installed, file)), file);
}

test('installed from a tarball, it runs in a page and in Node', () => doesItsMainJob(app));

test('installed from a git address, it builds itself and does the same', () => {
  const project = join(folder, 'from-git');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  install(project, `git+${pathToFileURL('.')}`);
  return doesItsMainJob(project);
});

test('publint and attw find nothing', () => {
  run(app, 'npx', 'publint', 'run', tarball, '--strict');
  run(
    app,
    'npx',
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--exclude-entrypoints',
    ...Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter((entry) =>
      entry.startsWith('./dist/'),
    ),
  );
});

test('the tags have types in React and in Vue', () => run(app, 'npx', 'vue-tsc'));

test('it can be imported while rendering on a server', () => {
  const script =
    "import 'lna-elements'; import { createElement } from 'react'; import { renderToString } from 'react-dom/server'; console.log(renderToString(createElement('noise-circles', { frequency: '4 GHz' })))";
  assert.equal(
    run(app, process.execPath, '--input-type=module', '--eval', script).trim(),
    '<noise-circles frequency="4 GHz"></noise-circles>',
  );
});

function visitViteBuild(root, options) {
  run(app, 'npx', 'vite', 'build', root, '--base', './');
  const built = join(app, root, 'dist');
  for (const path of readdirSync(built, { recursive: true }).filter((name) => name.includes('.')))
    pages[`/app/${path}`] = { body: readFileSync(join(built, path)) };
  return visit('/app/index.html', options);
}

test('the React component in docs/frameworks.md logs the noise figure', async () => {
  mkdirSync(join(app, 'manual'));
  writeFileSync(
    join(app, 'manual/index.html'),
    `<main></main><script type="module">
    import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import { Calculator } from '../manual.tsx';
    createRoot(document.querySelector('main')).render(createElement(Calculator));</script>`,
  );
  pages['/transistor.s2p'] = { body: readFileSync('demo/data/phemt-3V-30mA.s2p') };
  const page = await visitViteBuild('manual', { before: () => (console.log = (value) => (window.logged = value)) });
  const logged = await (await page.waitForFunction(() => window.logged)).jsonValue();
  assert.deepEqual([logged.toFixed(2), await readouts(page, 'noise-circles', 'nf')], ['0.51', ['0.51 dB']]);
});

test('built with Vite, React and Vue drive linked elements and hear their results', async () => {
  const page = await visitViteBuild('.');
  const shows = (text) =>
    page.waitForFunction(
      (wanted) => [...document.querySelectorAll('output')].map(({ value }) => value).join() === wanted,
      {},
      text,
    );
  await shows('0.51,1.51');
  await page.click('#react button');
  await page.click('#vue button');
  await shows('1.00,4.00');
  assert.equal(page.workers().length, 1);
});

testHydration(app);
