import { summarize } from '../core/networks/summary.js';
import { reflectionTrace } from '../core/networks/trace.js';
import { writeTouchstone } from '../core/touchstone/write.js';
import { sweepDevice } from '../core/two-ports/sweep.js';
import { analyze, analyzeAt } from '../core/workbench/analyze.js';

/** What the page can ask for. Each method takes and returns plain data. */
export const service = { summarize, reflectionTrace, writeTouchstone, sweepDevice, analyze, analyzeAt };

export type Service = typeof service;
