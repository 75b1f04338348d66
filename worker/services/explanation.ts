export { explainMeasurement } from '../../core/requests/measurement-explanation.js';
