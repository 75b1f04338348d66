import { webkitLauncher } from './scripts/webkit.js';
import config from './web-test-runner.config.js';

const { launcher, commands } = webkitLauncher();

export default { ...config, browsers: [launcher], plugins: [commands] };
