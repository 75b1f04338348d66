import { define } from '../shared/element/define.js';
import { NoiseCircles } from './noise-circles.js';

export { NoiseCircles };
export type { NoiseCirclesResult } from './result.js';

define({ 'noise-circles': NoiseCircles });

declare global {
  interface HTMLElementTagNameMap {
    'noise-circles': NoiseCircles;
  }
}
