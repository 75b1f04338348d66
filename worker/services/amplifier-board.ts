export { designOnBoard as design, solveAmplifier as solve } from '../../core/requests/amplifier-board.js';
export { analyzeBoardTolerances as analyzeTolerances } from '../../core/requests/board-tolerances.js';
