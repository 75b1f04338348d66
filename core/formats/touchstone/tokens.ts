const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?$/;
const NO_VALUE = /^(?:[-+]?nan|[-+]?1\.#[a-z]+\d*|n\/?a|-+)$/i;
const INFINITE = /^[-+]?inf(?:inity)?$/i;

/** The columns of a data line, as an instrument, a spreadsheet or a decimal-comma locale wrote them. */
export function splitColumns(text: string): string[] {
  if (!/[,;"]/.test(text)) return text.split(/\s+/);

  const unquoted = text.replace(/"([^"]*)"/g, (_, cell: string) => cell.replace(',', '.'));
  const words = unquoted.match(/[^\s;]+/g) ?? [];
  const commasAreDecimal = words.length > 1 && words.every((word) => /^[-+]?(\d+|\d*,\d+)([eE][-+]?\d+)?$/.test(word));
  if (commasAreDecimal || unquoted.includes(';')) return words.map((word) => word.replace(',', '.'));
  return unquoted.match(/[^\s,]+/g) ?? [];
}

/** NaN where the file says that it has no value, and undefined for what is no number at all. */
export function tokenValue(token: string): number | undefined {
  if (DECIMAL.test(token)) {
    const value = Number(token);
    // Fortran writes its exponents with a D.
    return Number.isNaN(value) ? Number(token.replace(/d/i, 'e')) : value;
  }
  if (INFINITE.test(token)) return token.startsWith('-') ? -Infinity : Infinity;
  return NO_VALUE.test(token) ? NaN : undefined;
}
