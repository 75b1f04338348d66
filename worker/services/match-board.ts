export { designMatchOnBoard as design, solveMatch as solve } from '../../core/requests/match-board.js';
