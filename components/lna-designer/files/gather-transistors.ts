// Files and transistors are not one to one: a file may hold many bias points, or noise data alone.
import { toProblem } from '../../../core/errors.js';
import { fromBiasPoint } from '../../shared/input/bias-point.js';
import type { Provenance } from '../../shared/input/load-network.js';
import { loadFile, type DesignFile } from './design-file.js';

/** A file on its way. */
export interface Loading {
  provenance: Provenance;
  file: Promise<DesignFile>;
}

/**
 * The transistors that some files hold. Noise data alone is joined to the one device that came with it, or if none
 * did, to `onShow`. A file's bias points each become a transistor, if no more than `room` then result.
 */
export async function gatherTransistors(loads: Loading[], room: number, onShow?: DesignFile): Promise<DesignFile[]> {
  const devices = await withNoiseJoined(loads, onShow);
  let spare = room - devices.length;
  const groups = devices.map((device) => {
    const others = otherBiasPoints(device);
    if (others.length > spare) return [device];
    spare -= others.length;
    return [device, ...others.map((point) => loadFile(fromBiasPoint(device, point), false))];
  });
  return Promise.all(groups.flat());
}

/** Whether a transistor's file has bias points that are not among `transistors`. */
export function hasFurtherBiasPoints(file: DesignFile, transistors: DesignFile[]): boolean {
  const { biasPoints } = (file.whole ?? file).summary;
  if (!biasPoints) return false;
  return transistors.filter((other) => textOf(other) === textOf(file)).length < biasPoints.names.length;
}

async function withNoiseJoined(loads: Loading[], onShow: DesignFile | undefined): Promise<DesignFile[]> {
  const files = await Promise.all(loads.map(({ file }) => file.catch(passOverNoise)));
  const devices = files.filter((file) => file !== undefined);
  const noiseTables = loads.filter((_, index) => !files[index]);
  if (noiseTables.length === 0) return devices;

  // With several of either, which belongs to which would be a guess. With no device, the table is refused by name.
  const isClear = noiseTables.length === 1 && devices.length <= 1;
  const device = isClear ? (devices[0] ?? onShow) : undefined;
  return [await loadFile(noiseTables[0].provenance, false, device)];
}

function passOverNoise(error: unknown): undefined {
  if (toProblem(error).code !== 'noise-only') throw error;
}

/** Their numbers. There are none where one point was asked for, as by `#2` in an address, or noise was joined to it. */
function otherBiasPoints({ stored: { content }, summary, joinedTo }: DesignFile): number[] {
  const isChosen = joinedTo !== undefined || ('biasPoint' in content && content.biasPoint !== undefined);
  if (isChosen || !summary.biasPoints) return [];
  return summary.biasPoints.names.map((_, index) => index + 1).slice(1);
}

function textOf({ stored: { content } }: DesignFile): unknown {
  return 'touchstone' in content ? content.touchstone : content.network;
}
