// Files for `<sweep-plot>` that hold no network.
export { readNoiseAlone } from '../../core/requests/sweep-tables.js';
export { readSweepTable, writeSweepTable } from '../../core/formats/tables/sweep-table.js';
