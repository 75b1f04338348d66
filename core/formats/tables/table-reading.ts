// What a reader of tables reports, so that a person can see and correct how their table was taken.
import type { Problem } from '../../errors.js';

/** What the person has decided, by the index of the column or row. It overrules what the table seems to say. */
export interface TableChoices<Role extends string = string> {
  columns?: Record<number, Role>;
  rows?: Record<number, boolean>;
}

/** What a column holds. Without a role it is in doubt, and the note is the question. */
export interface ColumnVerdict<Role extends string = string> {
  role?: Role;
  note?: string;
}

export interface ColumnReading<Role extends string = string> extends ColumnVerdict<Role> {
  /** Its heading, or "Column 3". */
  label: string;
  /** Its first few cells. */
  sample: string[];
}

/** A row that is left out, or is in doubt. */
export interface RowReading {
  index: number;
  label: string;
  /** Undefined while it is in doubt. */
  isUsed?: boolean;
  /** It can only be left out. */
  isUnreadable?: boolean;
  note: string;
}

export interface TableReading<Value> {
  /** The roles that a column may be given, each with its title. */
  roles: Record<string, string>;
  columns: ColumnReading[];
  rows: RowReading[];
  /** What else was made of the table. */
  notes: string[];
  /** There is either a value, or a problem that the person's choices can solve. */
  value?: Value;
  problem?: Problem;
}

/** The first column or row that is in doubt, as a problem. */
export function firstDoubt(columns: ColumnReading[], rows: RowReading[]): Problem | undefined {
  const doubt = columns.find(({ role }) => !role) ?? rows.find(({ isUsed }) => isUsed === undefined);
  return doubt && { code: 'ambiguous-value', message: `${doubt.label}: ${doubt.note}` };
}
