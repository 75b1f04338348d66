export { summarizeDevice as summarize } from '../../core/requests/device-summary.js';
