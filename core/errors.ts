/** Why input was refused. `docs/core.md` explains each code. */
export type ErrorCode =
  | 'bad-value'
  | 'ambiguous-value'
  | 'missing-value'
  | 'out-of-range'
  | 'not-passive'
  | 'undetermined'
  | 'wrong-port-count'
  | 'not-touchstone'
  | 'bad-header'
  | 'bad-row'
  | 'no-data'
  | 'noise-only'
  | 'mixed-mode'
  | 'too-large'
  | 'bad-design'
  | 'load-failed'
  | 'not-loaded'
  | 'bad-link';

/** Why data that was accepted is doubtful. */
export type WarningCode =
  | 'no-option-line'
  | 'extra-option-line'
  | 'skipped-line'
  | 'missing-keyword'
  | 'row-count'
  | 'name-mismatch'
  | 'surplus-columns'
  | 'negative-magnitude'
  | 'rows-out-of-order'
  | 'row-repeated'
  | 'noise-row-dropped'
  | 'noise-unphysical'
  | 'not-renormalised'
  | 'placeholder'
  | 'rn-unit'
  | 'gap'
  | 'assumed'
  | 'columns-read'
  | 'bias-points'
  | 'noise-joined'
  | 'oscillates'
  | 'outside-model'
  | 'slightly-active';

/** An error or a warning as plain data. */
export interface Problem {
  /** `internal` is a fault of this package, not of the input. */
  code: ErrorCode | WarningCode | 'internal';
  message: string;
  /** The line of the file, counted from 1. */
  line?: number;
  /** For a warning that sums up further lines: how many. */
  lines?: number;
  /** The argument or property at fault. */
  field?: string;
}

/** Thrown for input that has no right answer. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: ErrorCode;
  readonly line?: number;
  readonly field?: string;

  constructor(code: ErrorCode, message: string, where: { line?: number; field?: string } = {}) {
    super(message);
    this.code = code;
    this.line = where.line;
    this.field = where.field;
  }
}

export function toProblem(error: unknown): Problem {
  if (error instanceof InputError) {
    const { code, message, line, field } = error;
    return { code, message, ...(line && { line }), ...(field && { field }) };
  }
  if (error instanceof Error && 'code' in error && error.code === 'not-loaded') {
    return { code: error.code, message: error.message };
  }
  const cause = error instanceof Error ? error.message : String(error);
  return { code: 'internal', message: `The calculation failed (${cause}). Please report this, with the input.` };
}

/** For an error that has travelled as data. */
export function toError(problem: Problem): InputError {
  return new InputError(problem.code as ErrorCode, problem.message, problem);
}

const LONGEST_QUOTE = 40;

/** A user's text, quoted for a message: short, and with control characters made visible. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
  return `“${short.replace(/\p{Cc}/gu, '\uFFFD')}”`;
}
