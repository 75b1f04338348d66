// CSV files, datasheets' tables, CITI and MDIF all come down to named columns of numbers.
import type { DataLines } from '../touchstone/data-lines.js';
import type { Parameter } from '../touchstone/options.js';

/** Which half of a complex value a column holds. */
export type ComplexPart = 'real' | 'imaginary' | 'magnitude' | 'dB' | 'degrees' | 'radians';

/** What a column holds. Ports are counted from 1. A unit or a part is undefined where the heading does not give it. */
export type Meaning =
  | { kind: 'frequency'; hertzPerUnit?: number }
  | { kind: 'matrix'; parameter: Parameter; i: number; j: number; part?: ComplexPart }
  | { kind: 'port-impedance'; port: number; part?: ComplexPart }
  | { kind: 'fmin' }
  | { kind: 'gamma-opt'; part?: ComplexPart }
  | { kind: 'rn'; inOhms?: boolean }
  /** As "Ang" alone, which belongs to the quantity before it. */
  | { kind: 'part-only'; part: ComplexPart }
  | { kind: 'other' };

export type Column = Meaning & { heading: string };

export type ComplexColumn = Extract<Column, { kind: 'matrix' | 'port-impedance' | 'gamma-opt' }>;

/** Rows of numbers, one for each column. NaN is an empty cell. */
export interface ColumnBlock {
  columns: Column[];
  data: DataLines;
  /** The reference resistance, if the file gives one. */
  z0?: number;
  /** Whether Z, Y, H and G are normalised to it. */
  isNormalised?: boolean;
}

export const PARTS_OF_FORMAT = {
  RI: ['real', 'imaginary'],
  MA: ['magnitude', 'degrees'],
  DB: ['dB', 'degrees'],
} as const satisfies Record<string, [ComplexPart, ComplexPart]>;

export function isComplex(column: Column): column is ComplexColumn {
  return column.kind === 'matrix' || column.kind === 'port-impedance' || column.kind === 'gamma-opt';
}

/** The name of a complex quantity, which both of its columns share. */
export function nameOf(column: ComplexColumn): string {
  if (column.kind === 'gamma-opt') return 'Γopt';
  if (column.kind === 'port-impedance') return `the impedance of port ${column.port}`;
  return entryName(column.parameter, column.i, column.j);
}

export function entryName(parameter: Parameter, i: number, j: number): string {
  return parameter + [i, j].join(Math.max(i, j) > 9 ? ',' : '');
}

export function hasMatrix(columns: Column[]): boolean {
  return columns.some(({ kind }) => kind === 'matrix');
}

export function hasNoise(columns: Column[]): boolean {
  return columns.some(({ kind }) => kind === 'fmin');
}
