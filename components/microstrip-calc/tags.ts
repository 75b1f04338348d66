import { MicrostripCalc } from './microstrip-calc.js';

export const tags = { 'microstrip-calc': MicrostripCalc };
