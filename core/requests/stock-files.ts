// The reader's files and zips, as parts. The code that unzips and the code that fits load only when needed.
import type { StockPart } from '../circuits/vendor-part.js';
import { InputError } from '../errors.js';
import { decodeText } from '../formats/decode.js';
import type { ZippedFile } from '../formats/zip/read-zip.js';
import { isClutter, isDocument, isZip } from '../formats/zip/sorting.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { checkPassive } from '../parts/passive.js';
import { readNetwork } from './read-network.js';

export interface GivenFile {
  name: string;
  content: Blob;
}

/** Something to tell the reader about one file. */
export interface FileNote {
  name: string;
  message: string;
}

export interface StockReading {
  /** One for each part number. */
  parts: StockPart[];
  /** About those parts, by part number. */
  cautions: FileNote[];
  /** The files that gave no part, and why. */
  unused: FileNote[];
  /** How many data sheets, pictures and the like were passed over. */
  documents: number;
  /** The indices of the given files that hold a transistor, or noise data alone. */
  devices: number[];
  /** Whether there was a zip, or any passive network. */
  mayBeSeries: boolean;
}

/** A vendor's comments stand at the top of a file. */
const HEAD_BYTES = 4000;
/** It lets other work have a turn after this many files. */
const FILES_IN_A_TURN = 5;

/** With `allowsDevices`, a loose file of a transistor is among `devices`. Without it, it is among `unused`. */
export async function readStock(files: GivenFile[], allowsDevices = false): Promise<StockReading> {
  if (files.length > LIMITS.zipEntries)
    throw new InputError('too-large', `There are ${files.length} files, and the limit is ${LIMITS.zipEntries}.`);
  const reader = new StockReader();
  for (const [index, file] of files.entries()) await reader.readGiven(file, allowsDevices ? index : undefined);
  return reader.reading;
}

function commentsOf(bytes: Uint8Array): string {
  return (decodeText(bytes.subarray(0, HEAD_BYTES)).match(/!.*/g) ?? []).join('\n');
}

class StockReader {
  private readonly fitted = new Map<string, { part: StockPart; cautions: string[] }>();
  private readonly rest = { unused: [] as FileNote[], documents: 0, devices: [] as number[], mayBeSeries: false };
  private count = 0;

  get reading(): StockReading {
    const fitted = [...this.fitted];
    return {
      ...this.rest,
      parts: fitted.map(([, { part }]) => part),
      cautions: fitted.flatMap(([name, { cautions }]) => cautions.map((message) => ({ name, message }))),
    };
  }

  async readGiven({ name, content }: GivenFile, index?: number): Promise<void> {
    if (isClutter(name)) return;
    if (isDocument(name)) return this.readZipped({ path: name, isDocument: true });
    await this.attempt(name, index, async () => {
      checkFileSize(content.size);
      const buffer = await content.arrayBuffer().catch(() => {
        throw new InputError('load-failed', 'It cannot be read. If it is a folder, drop the files in it.');
      });
      const bytes = new Uint8Array(buffer);
      if (!isZip(bytes)) return this.readPart(name, bytes);
      this.rest.mayBeSeries = true;
      const { readZip } = await import('../formats/zip/read-zip.js');
      for (const file of readZip(bytes)) await this.readZipped({ ...file, path: `${name}/${file.path}` });
    });
  }

  private async readZipped(file: ZippedFile): Promise<void> {
    if ('isDocument' in file) this.rest.documents++;
    else if ('problem' in file) this.rest.unused.push({ name: file.path, message: file.problem.message });
    else await this.attempt(file.path, undefined, () => this.readPart(file.path, file.bytes));
  }

  /** `index` is that of a given file that may be a transistor's. */
  private async attempt(name: string, index: number | undefined, read: () => Promise<void>): Promise<void> {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isDevice = error.code === 'not-passive' || error.code === 'noise-only';
      if (isDevice && index !== undefined) this.rest.devices.push(index);
      else this.rest.unused.push({ name, message: error.message });
    }
  }

  private async readPart(name: string, bytes: Uint8Array): Promise<void> {
    if (this.fitted.size >= LIMITS.stockParts)
      throw new InputError('too-large', `A stock may have ${LIMITS.stockParts} parts at most.`);
    if (++this.count % FILES_IN_A_TURN === 0) await new Promise((resolve) => setTimeout(resolve));
    const network = await readNetwork({ touchstone: bytes, name });
    checkPassive(network);
    this.rest.mayBeSeries = true;
    const { fitPart } = await import('../parts/fit-part.js');
    const fitted = fitPart(network, { name, comments: commentsOf(bytes) });
    const { partNumber, fit } = fitted.part.vendor;
    const other = this.fitted.get(partNumber)?.part;
    if (other && (other.kind !== fitted.part.kind || other.value !== fitted.part.value))
      throw new InputError('ambiguous-value', `Another file has the part number ${partNumber}, and another value.`);
    // A vendor may give a part in both fixtures.
    if (!other || fit.error < other.vendor.fit.error) this.fitted.set(partNumber, fitted);
  }
}
