import { History, type HistoryHost } from '../shared/element/history.js';
import { sameSnapshot } from '../shared/input/input-layers.js';
import type { DeviceSource, ReaderState } from './device-source.js';

/** Undo and redo for the reader's inputs, and for the file that they opened. */
export function circlesHistory(
  host: HistoryHost,
  source: Pick<DeviceSource, 'readerState' | 'restoreReaderState'>,
): History<ReaderState> {
  return new History<ReaderState>(host, {
    first: { inputs: new Map(), hidden: [], copied: [] },
    now: () => source.readerState,
    restore: (state) => source.restoreReaderState(state),
    isSame: (before, now) => before.file === now.file && sameSnapshot(before.inputs, now.inputs),
  });
}
