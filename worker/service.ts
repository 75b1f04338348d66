import { compareBiasPoints } from '../core/requests/bias-points.js';
import { designByHand } from '../core/requests/amplifier-design.js';
import { readDesign } from '../core/formats/saved-design.js';
import { writeLayout } from '../core/fabrication/artwork.js';
import { writeSpice } from '../core/circuits/spice.js';
import { designMatch } from '../core/requests/match-design.js';
import { budget } from '../core/requests/budget.js';
import { networkStage } from '../core/budgets/network-stage.js';
import { designLine } from '../core/requests/line-design.js';
import { summarize } from '../core/requests/network-summary.js';
import { reflectionTrace } from '../core/networks/trace.js';
import { noiseWorksheet } from '../core/requests/noise-worksheet.js';
import { writeWithCaveats } from '../core/formats/touchstone/caveats.js';
import { writeTouchstone } from '../core/formats/touchstone/write.js';
import { sweepDevice } from '../core/two-ports/sweep.js';
import { analyze, analyzeAt } from '../core/circles/analyze.js';
import { advanceJob, dropJob } from './jobs.js';

/** What the page can ask for. Each method takes and returns plain data. */
export const service = {
  summarize, reflectionTrace, writeTouchstone, writeWithCaveats, sweepDevice, analyze, analyzeAt,
  budget, networkStage, designLine, noiseWorksheet,
  designMatch, designByHand, compareBiasPoints, readDesign, writeLayout, writeSpice,
  advanceJob, dropJob,
};

export type Service = typeof service;
