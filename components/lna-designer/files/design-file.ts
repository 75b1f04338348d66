import { InputError } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import type { StoredNetwork } from '../../../worker/client.js';
import { hasPorts, loadNetwork, type LoadedNetwork, type Provenance } from '../../shared/input/load-network.js';

/** A transistor's file, or a passive part's. */
export type DesignFile = LoadedNetwork & { passive: boolean };

/** The files of one design. A part of the circuit names its file by the index in one of these lists. */
export interface FileSet {
  transistors: DesignFile[];
  passives: DesignFile[];
}

const TWO_PORT = hasPorts(2, 'An amplifier is made of two-ports, such as .s2p files.');

/** Noise data alone is joined to `device`, and refused without one. */
export async function loadFile(provenance: Provenance, passive: boolean, device?: DesignFile): Promise<DesignFile> {
  return { ...(await loadNetwork(provenance, TWO_PORT, device)), passive };
}

export function checkFileCount(count: number): void {
  if (count > LIMITS.designFiles)
    throw new InputError('too-large', `A design may have ${LIMITS.designFiles} files at most.`);
}

/** In the order in which the worker takes them. */
export function allFiles({ transistors, passives }: FileSet): DesignFile[] {
  return [...transistors, ...passives];
}

export function networksOf(files: FileSet): StoredNetwork[] {
  return allFiles(files).map(({ stored }) => stored);
}

export function fileName({ transistors, passives }: FileSet, index: number, passive = false): string {
  if (passive) return passives[index]?.name ?? `File ${index + 1}`;
  return transistors[index]?.name ?? (transistors.length > 1 ? `Transistor ${index + 1}` : 'Transistor');
}

/** Whether text starts as a saved design does, and no network's file. */
export function looksLikeDesign(text: string): boolean {
  return /^\s*\{/.test(text);
}
