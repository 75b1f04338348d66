import { InputError } from './errors.js';

/** Input past these is refused before memory is spent on it. */
export const LIMITS = {
  fileBytes: 100e6,
  ports: 64,
  biasPoints: 10_000,
  listLength: 50,
  valueCharacters: 200,
  stages: 200,
  measurements: 500,
  yFactorRows: 2001,
  tableCharacters: 200_000,
  parts: 200,
  nesting: 8,
  sweepPoints: 2_000_000,
  amplifierStages: 3,
  designFiles: 24,
  measuredFiles: 8,
  stockParts: 1000,
  zipEntries: 5000,
  zipBytes: 300e6,
  zipNesting: 3,
  linkCharacters: 500_000,
  linkBytes: 10e6,
  linkElements: 300,
} as const;

/** No real gain or level comes near this, and past it sums of powers overflow. */
export const LARGEST_DB = 300;

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new InputError(
      'too-large',
      `The file is larger than the limit of ${LIMITS.fileBytes / 1e6} MB. Export fewer points.`,
    );
  }
}

/** Reads a stream whole. `check` gets the length so far, and stops the reading by throwing. */
export async function readChecked(
  stream: ReadableStream<Uint8Array<ArrayBuffer>> | null,
  check: (bytes: number) => void,
): Promise<Uint8Array> {
  const chunks: BlobPart[] = [];
  let bytes = 0;
  const keep = (chunk: Uint8Array<ArrayBuffer>): void => {
    bytes += chunk.length;
    check(bytes);
    chunks.push(chunk);
  };
  await stream?.pipeTo(new WritableStream({ write: keep }));
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
