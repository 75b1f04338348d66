export { findAlternatives, optimiseBoard as optimise } from '../../core/requests/optimise-board.js';
