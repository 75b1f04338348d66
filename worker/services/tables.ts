export { readCells } from '../../core/formats/tables/cells.js';
