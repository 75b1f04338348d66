import { webkitLauncher } from './scripts/webkit.js';
import config from './web-test-runner.config.js';

export default { ...config, browsers: [webkitLauncher()] };
