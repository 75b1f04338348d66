export { zipAmplifier } from '../../core/requests/fabrication.js';
