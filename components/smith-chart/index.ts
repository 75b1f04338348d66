import { define } from '../shared/element/define.js';
import { SmithChart } from './smith-chart.js';
import { SmithCircle } from './smith-circle.js';
import { SmithPoint } from './smith-point.js';
import { SmithTrace } from './smith-trace.js';
import { tags } from './tags.js';

export { SmithChart, SmithCircle, SmithPoint, SmithTrace };
export type { SmithChartResult } from './result.js';

define(tags);

declare global {
  interface HTMLElementTagNameMap {
    'smith-chart': SmithChart;
    'smith-trace': SmithTrace;
    'smith-point': SmithPoint;
    'smith-circle': SmithCircle;
  }
}
