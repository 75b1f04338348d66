export { analyzeTolerances } from '../../core/requests/tolerance-analysis.js';
