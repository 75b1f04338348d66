import { chromeLauncher } from '@web/test-runner-chrome';
import { findOnPath } from './scripts/browser.js';
import config from './web-test-runner.config.js';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);

export default {
  ...config,
  browsers: [chromeLauncher({ launchOptions: { browser: 'firefox', executablePath, headless: true, args: [] } })],
};
