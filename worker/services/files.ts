// Writes a network out again.
export { writeTouchstone, writeWithCaveats } from '../../core/formats/touchstone/write.js';
