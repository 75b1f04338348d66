// Tells a table of stages from a network's file, before the reader of either is loaded.

const HEAD_BYTES = 4096;
const TABLE_FILE = /\.([ct]sv|tab|txt|md|markdown|prn|xls[xm]?|ods)$/i;
/** The marks of Touchstone, CITI and MDIF, and the headings of a network analyser's export. */
const NETWORK_MARKS = /^\s*(#\s*([kmg]?hz|[syz]\s+(ma|db|ri))\b|\[version\]|!|citifile|begin\s)|^\W*freq.*s\W?11/im;
/** A frequency and four complex parameters, as in a Touchstone file with no option line. */
const NETWORK_ROW = /^ *([-+]?[\d.]+(e[-+]?\d+)? +){8}[-+]?[\d.]/im;

/** Whether pasted text is more than the value of one field. */
export function hasSeveralCells(text: string): boolean {
  return /\S[\t\r\n]+\s*\S|^[^,]{1,60}(, *[-−]?[\d.]+){2}/.test(text);
}

export async function isStageTable(given: File | string): Promise<boolean> {
  if (typeof given !== 'string' && !TABLE_FILE.test(given.name)) return false;
  const head = typeof given === 'string' ? given.slice(0, HEAD_BYTES) : await given.slice(0, HEAD_BYTES).text();
  // Without its zero bytes, UTF-16 is near enough to ASCII.
  const text = head.replace(/[\0\uFFFD]/g, '');
  return !NETWORK_MARKS.test(text) && !NETWORK_ROW.test(text);
}
