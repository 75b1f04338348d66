import { strToU8, zipSync } from 'fflate';
import { GERBER_FOLDER } from './files.js';

/** A zip holds local time, so a time with no zone gives the same bytes everywhere. */
const NO_DATE = '2000-01-01T12:00:00';

function zip(files: [path: string, bytes: Uint8Array][]): Uint8Array {
  return zipSync(Object.fromEntries(files), { mtime: NO_DATE });
}

/** The files, with the board house's in a zip of their own too. The same files give the same bytes. */
export function zipFiles(files: Record<string, string>): Uint8Array {
  const all = Object.entries(files).map(([path, text]): [string, Uint8Array] => [path, strToU8(text)]);
  const folder = `${GERBER_FOLDER}/`;
  const gerbers = all.filter(([path]) => path.startsWith(folder));
  const forHouse = zip(gerbers.map(([path, bytes]) => [path.slice(folder.length), bytes]));
  return zip([...all, [`${GERBER_FOLDER}.zip`, forHouse]]);
}
