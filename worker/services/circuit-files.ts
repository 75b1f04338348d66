// A circuit as files for other programs.
export { writeSpice } from '../../core/circuits/spice/ladder-spice.js';
export { writeLayout } from '../../core/fabrication/artwork.js';
