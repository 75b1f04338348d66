import { SweepLimit } from './sweep-limit.js';
import { SweepPlot } from './sweep-plot.js';
import { SweepTrace } from './sweep-trace.js';

export const tags = { 'sweep-trace': SweepTrace, 'sweep-limit': SweepLimit, 'sweep-plot': SweepPlot };
