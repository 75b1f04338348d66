import { chromeLauncher } from '@web/test-runner-chrome';
import { launchOptions } from './scripts/browser.js';

export default {
  files: 'test/components/**/*.test.js',
  nodeResolve: true,
  hostname: '127.0.0.1',
  // Real pointer and key events need the page in front.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await launchOptions() })],
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 600_000,
  filterBrowserLogs: ({ type }) => type === 'error',
  testRunnerHtml: (framework) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    <script src="/dist/lna-elements.js"></script>
    <script src="/node_modules/axe-core/axe.min.js"></script>
    <body><script type="module" src="${framework}"></script></body></html>`,
};
