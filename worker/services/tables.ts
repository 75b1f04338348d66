export { readStageTable } from '../../core/budgets/stage-table.js';
export { readMeasurementTable } from '../../core/formats/tables/measurement-table.js';
