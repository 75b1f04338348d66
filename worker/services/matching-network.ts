export { designMatch } from '../../core/requests/match-design.js';
