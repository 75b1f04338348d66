/** `'|'` is a Markdown table, and `' '` is any run of spaces. */
export type Separator = '\t' | ';' | ',' | '|' | ' ';

const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 2000;

/** In order of trust: a table with tabs or semicolons may have commas in its numbers, but not the other way round. */
const TESTS: [Separator, (line: string) => boolean][] = [
  ['\t', (line) => line.includes('\t')],
  ['|', (line) => /^\s*\|.*\|\s*$| \| /.test(line)],
  [';', (line) => line.includes(';')],
  [',', (line) => line.includes(',') && !isSpacedWithDecimalCommas(line)],
  [' ', (line) => /\d\s+[-+−]?\.?\d/.test(line)],
];

/** The separator that most lines have, so that a comma or a semicolon in a title does not decide. */
export function findSeparator(lines: string[]): Separator {
  const filled = lines.filter((line) => line.trim());
  // Instruments put long preambles before their data.
  const sample = filled.slice(-SAMPLE_LINES).map((line) => line.slice(0, SAMPLE_CHARACTERS).replace(/"[^"]*"/g, '0'));
  const counts = TESTS.map(([, isIn]) => sample.filter(isIn).length);
  const most = Math.max(...counts);
  const winner = counts.findIndex((count) => count > most / 2);
  return winner < 0 ? ' ' : TESTS[winner][0];
}

/** As in "0,6 70 0,90". */
function isSpacedWithDecimalCommas(line: string): boolean {
  const words = line.trim().split(/\s+/);
  return words.length > 1 && words.every((word) => !word.includes(',') || /^[-+−]?\d+,\d[^,.]*$/.test(word));
}
