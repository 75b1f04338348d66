import { NoiseCircles } from './noise-circles.js';

export const tags = { 'noise-circles': NoiseCircles };
