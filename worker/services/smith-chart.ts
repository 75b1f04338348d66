export { reflectionTrace } from '../../core/networks/trace.js';
