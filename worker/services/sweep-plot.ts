export { summarize } from '../../core/requests/network-summary.js';
export { plotSweeps } from '../../core/requests/sweep-plot.js';
