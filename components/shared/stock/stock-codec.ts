import { componentNotation, parseComponent } from '../../../core/circuits/notation.js';
import { InputError } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import type { Stock, StockPart } from '../../../core/parts/stock.js';
import { refuse, type Codec } from '../input/codecs.js';

const EXPECTED = 'vendors’ parts, as embed code writes them. The address of a zip goes in stock-src';
/** Each part takes about 150. */
const LONGEST_PART = 500;

function write(stock: Stock): string {
  try {
    return stock.map(componentNotation).join('; ');
  } catch {
    return refuse(EXPECTED);
  }
}

function readPart(text: string): StockPart {
  if (!text.includes('{') || text.length > LONGEST_PART) refuse(EXPECTED);
  return parseComponent(text.replace(/\s+/g, ' ').trim()) as StockPart;
}

/** An array goes through the text too, which checks it and makes a plain copy. */
export const stockCodec: Codec<Stock> = {
  read(raw) {
    const text = typeof raw === 'string' ? raw : write(raw as Stock);
    const written = text.split(';').filter((part) => part.trim());
    if (written.length > LIMITS.stockParts)
      throw new InputError('too-large', `A stock may have ${LIMITS.stockParts} parts at most.`);
    return written.length > 0 ? written.map(readPart) : undefined;
  },
  write,
};
