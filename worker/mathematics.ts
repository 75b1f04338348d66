// All the mathematics in one, for lna-elements.js and lna-elements-worker.js.
export * as core from '../core/index.js';
export { host, serve } from './serve.js';
