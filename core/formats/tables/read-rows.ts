import { toProblem, type Problem } from '../../errors.js';
import { describeRow, isAmount, type Spreadsheet } from './sheet.js';
import type { RowReading, TableChoices, TableReading } from './table-reading.js';

/** Reads each row from its cells by role. A row of numbers that cannot be read stops the table until it is left out. */
export function readRows<Role extends string, Row>(
  sheet: Spreadsheet,
  roles: Role[],
  choices: TableChoices,
  read: (cells: Map<Role, string>) => Row,
): Pick<TableReading<Row[]>, 'rows' | 'value' | 'problem'> {
  const value: Row[] = [];
  const rows: RowReading[] = [];
  let problem: Problem | undefined;
  sheet.rows.forEach((row, index) => {
    try {
      value.push(read(new Map(roles.map((role, column) => [role, row.cells[column]]))));
    } catch (error) {
      const { code, message } = toProblem(error);
      const isLeftOut = choices.rows?.[index] === undefined ? !row.cells.some(isAmount) : !choices.rows[index];
      const note = `${message} Correct the table, or leave the row out.`;
      const label = `Row ${row.line}, ${describeRow(row)}`;
      const verdict = isLeftOut ? { isUsed: false, note: message } : { note };
      rows.push({ index, label, isUnreadable: true, ...verdict });
      if (!isLeftOut) problem ??= { code, message: `Row ${row.line}: ${note}`, line: row.line };
    }
  });
  if (value.length === 0) problem ??= { code: 'no-data', message: 'No row is left to read.' };
  return problem ? { rows, problem } : { rows, value };
}
