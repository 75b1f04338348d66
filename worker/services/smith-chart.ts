export { reflectionTrace } from '../../core/networks/trace.js';
export { summarize } from '../../core/requests/network-summary.js';
