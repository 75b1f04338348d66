export { writeBoardSpice } from '../../core/boards/spice/board-spice.js';
export { writeCopper } from '../../core/requests/copper-file.js';
