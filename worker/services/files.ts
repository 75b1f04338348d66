// What any element may ask about a file.
export { writeWithCaveats } from '../../core/formats/touchstone/caveats.js';
export { writeTouchstone } from '../../core/formats/touchstone/write.js';
export { summarize } from '../../core/requests/network-summary.js';
