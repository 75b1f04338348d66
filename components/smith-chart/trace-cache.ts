import type { TraceRequest } from '../../core/networks/trace.js';
import { call } from '../../worker/client.js';
import type { LoadedNetwork } from '../shared/input/load-network.js';
import type { ChartTrace } from './result.js';

/** Keeps the last traces of a file, so that dragging a point does not fetch them from the worker again. */
export class TraceCache {
  private last?: { file: LoadedNetwork; key: string; traces: ChartTrace[] };

  async get(file: LoadedNetwork, requests: TraceRequest[]): Promise<ChartTrace[]> {
    const key = JSON.stringify(requests);
    if (this.last?.file !== file || this.last.key !== key) {
      const traces = await Promise.all(
        requests.map((request) => call('smith-chart', 'reflectionTrace', file.stored, request)),
      );
      this.last = {
        file,
        key,
        traces: traces.map((trace) => ({ ...trace, name: file.name, warnings: file.summary.warnings })),
      };
    }
    return this.last.traces;
  }
}
