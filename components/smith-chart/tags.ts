import { SmithChart } from './smith-chart.js';
import { SmithCircle } from './smith-circle.js';
import { SmithPoint } from './smith-point.js';
import { SmithTrace } from './smith-trace.js';

export const tags = {
  'smith-trace': SmithTrace,
  'smith-point': SmithPoint,
  'smith-circle': SmithCircle,
  'smith-chart': SmithChart,
};
