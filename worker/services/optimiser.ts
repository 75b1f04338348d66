export { optimiseSections as optimise } from '../../core/requests/optimise.js';
