export { readDesign } from '../../core/formats/saved-design.js';
export { designByHand } from '../../core/requests/amplifier-design.js';
export { compareBiasPoints } from '../../core/requests/classic-designs.js';
