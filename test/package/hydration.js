// Pages that React and Vue render on a server, and then take over in the browser.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pages, visitMarkup } from '../support/pages.js';

const DEVICE = { src: '/demo/data/phemt-3V-30mA.s2p', frequency: 4e9 };
const circles = (props, more) => ({ tag: 'noise-circles', props: { ...DEVICE, ...props }, ...more });

/** These properties of the first element, once it has settled without an error. JSON leaves out the unset ones. */
async function read(page, ...paths) {
  const json = await page.$eval(
    'main > *',
    async (element, wanted) => {
      await element.settled;
      const valueAt = (path) => path.split('.').reduce((value, key) => value?.[key], element);
      return JSON.stringify(Object.fromEntries([...wanted, 'error'].map((path) => [path, valueAt(path)])));
    },
    paths,
  );
  return JSON.parse(json);
}

/** `app` is a copy of test/package/app with its packages installed. */
export function testHydration(app) {
  const folder = join(app, 'hydration');
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8' }).trim();
  run('npx', 'vite', 'build');
  pages['/client.js'] = { body: readFileSync(join(folder, 'dist/client.js')) };

  async function serve(framework, tree) {
    const html = run(process.execPath, 'server.js', framework, JSON.stringify(tree));
    const scripts = '<script src="/dist/lna-elements.js"></script><script src="/client.js"></script>';
    const page = await visitMarkup(`<main>${html}</main>${scripts}`);
    const hydrate = () =>
      page.evaluate(
        async (name, first) => {
          window.served = document.querySelector('main > *');
          window.update = await window.hydrate[name](first);
          return window.served.isConnected;
        },
        framework,
        tree,
      );
    return {
      page,
      hydrate: async () => assert.ok(await hydrate(), 'The framework replaced the server’s element.'),
      update: (next) => page.evaluate((each) => window.update(each), next),
    };
  }

  for (const framework of ['react', 'vue']) {
    test(`${framework}: a goal from the server counts before and after hydration, changes, and goes`, async () => {
      const met = 'result.freedom.best-gain.met';
      const { page, hydrate, update } = await serve(framework, circles({ minGain: 30, maxNf: 1 }));
      assert.deepEqual(await read(page, 'minGain', met), { minGain: 30, [met]: false });
      await hydrate();
      assert.deepEqual(await read(page, 'minGain', met), { minGain: 30, [met]: false });
      assert.match(await page.$eval('main > *', (element) => element.embedCode()), / min-gain="30( dB)?" max-nf="1/);
      await update(circles({ minGain: 10, maxNf: 1 }));
      assert.deepEqual(await read(page, 'minGain', met), { minGain: 10, [met]: true });
      await update(circles({ minGain: 0 }));
      assert.deepEqual(await read(page, 'minGain', 'maxNf'), { minGain: 0 });
      await update(circles({}));
      assert.deepEqual(await read(page, 'minGain', 'maxNf', met), {});
    });

    test(`${framework}: flags are on and off as they were given`, async () => {
      const flags = { openOnly: true, unilateral: false, mapped: true, readonly: false };
      const { page, hydrate, update } = await serve(framework, circles(flags));
      assert.deepEqual(await read(page, ...Object.keys(flags)), flags);
      await hydrate();
      assert.deepEqual(await read(page, ...Object.keys(flags)), flags);
      await update(circles({ openOnly: false, unilateral: true }));
      const expected = { openOnly: false, unilateral: true, mapped: false, readonly: false };
      assert.deepEqual(await read(page, ...Object.keys(flags)), expected);
    });

    test(`${framework}: a child’s inputs count, and an unset power is not 0 dBm`, async () => {
      const cascade = (props, stage) => ({
        tag: 'friis-cascade',
        props,
        children: [{ tag: 'friis-stage', props: stage }],
      });
      const { page, hydrate, update } = await serve(
        framework,
        cascade({ inputPower: -90 }, { gain: 10, noiseTemperature: 290, bypassed: false }),
      );
      const nfDb = async () => (await read(page, 'result.nfDb'))['result.nfDb'].toFixed(2);
      assert.equal(await nfDb(), '3.01');
      await hydrate();
      await update(cascade({}, { gain: 10, nf: 1 }));
      assert.deepEqual([await nfDb(), await read(page, 'inputPower')], ['1.00', {}]);
    });

    test(`${framework}: an unset thickness is the preset’s, and 0 is 0`, async () => {
      const line = (props) => ({ tag: 'microstrip-calc', props: { substrate: 'fr4', ...props } });
      const { page, hydrate, update } = await serve(framework, line({}));
      const preset = await read(page, 'thickness', 'result.width');
      await hydrate();
      await update(line({ thickness: 0 }));
      assert.equal((await read(page, 'thickness')).thickness, 0);
      await update(line({ thickness: 70e-6 }));
      await update(line({ thickness: null }));
      assert.deepEqual(await read(page, 'thickness', 'result.width'), preset);
    });

    test(`${framework}: arrays and objects, which no server writes, arrive in the browser`, async () => {
      const values = { vswrIn: [2, 3], gammaS: { re: 0.1, im: 0.2 } };
      // React does not set these as it hydrates, so docs/frameworks.md gives them through a ref.
      const tree = framework === 'react' ? circles({}, { viaRef: values }) : circles(values);
      const { page, hydrate, update } = await serve(framework, tree);
      await hydrate();
      assert.deepEqual(await read(page, 'vswrIn', 'gammaS'), values);
      await update(circles({ 'vswr-out': [4, 5] }));
      assert.deepEqual(await read(page, 'vswrOut'), { vswrOut: [4, 5] });
    });
  }
}
