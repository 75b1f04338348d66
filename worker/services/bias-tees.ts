export { addBiasTees } from '../../core/requests/amplifier-bias-tees.js';
