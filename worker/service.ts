import { compareBiasPoints } from '../core/amplifier/bias-points.js';
import { designByHand } from '../core/amplifier/design.js';
import { readDesign } from '../core/amplifier/saved-design.js';
import { writeLayout } from '../core/boards/artwork.js';
import { writeSpice } from '../core/circuits/spice.js';
import { designMatch } from '../core/matching/design.js';
import { budget } from '../core/budgets/budget.js';
import { networkStage } from '../core/budgets/network-stage.js';
import { designLine } from '../core/microstrip/design.js';
import { summarize } from '../core/workbench/summary.js';
import { reflectionTrace } from '../core/networks/trace.js';
import { noiseWorksheet } from '../core/noise/worksheet.js';
import { writeWithCaveats } from '../core/touchstone/caveats.js';
import { writeTouchstone } from '../core/touchstone/write.js';
import { sweepDevice } from '../core/two-ports/sweep.js';
import { analyze, analyzeAt } from '../core/workbench/analyze.js';
import { advanceJob, dropJob } from './jobs.js';

/** What the page can ask for. Each method takes and returns plain data. */
export const service = {
  summarize, reflectionTrace, writeTouchstone, writeWithCaveats, sweepDevice, analyze, analyzeAt,
  budget, networkStage, designLine, noiseWorksheet,
  designMatch, designByHand, compareBiasPoints, readDesign, writeLayout, writeSpice,
  advanceJob, dropJob,
};

export type Service = typeof service;
