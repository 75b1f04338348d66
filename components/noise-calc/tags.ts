import { NoiseCalc } from './noise-calc.js';

export const tags = { 'noise-calc': NoiseCalc };
