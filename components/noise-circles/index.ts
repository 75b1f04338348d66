import { define } from '../shared/element/define.js';
import { NoiseCircles } from './noise-circles.js';
import { tags } from './tags.js';

export { NoiseCircles };
export type { NoiseCirclesResult } from './result.js';

define(tags);

declare global {
  interface HTMLElementTagNameMap {
    'noise-circles': NoiseCircles;
  }
}
