export { parseMeasurements, type NoiseMeasurement } from './parse-measurements.js';
