export type { Limits } from './limits.js';
