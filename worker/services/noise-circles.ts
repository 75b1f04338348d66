export { analyze, analyzeAt } from '../../core/circles/analyze.js';
export { sweepDevice } from '../../core/two-ports/sweep.js';
