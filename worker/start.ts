import { wrap, type Remote } from 'comlink';
import type { Host } from './host.js';

/** Where the mathematics runs. */
export type WorkerMode = 'configured' | 'inline' | 'file' | 'main-thread';

export interface Started {
  mode: WorkerMode;
  host: Remote<Host> | Host;
  /** Undefined on the main thread. */
  worker?: Worker;
}

/** A refused worker may give no sign at all. */
const PING_TIMEOUT_MS = 5000;

/** Tries each way to start a worker in turn, and ends on the main thread. */
export async function start(configuredUrl: string | undefined): Promise<Started> {
  const started =
    (configuredUrl && (await attempt('configured', () => new Worker(configuredUrl)))) ||
    (await startInline()) ||
    (await attempt('file', () => new Worker(new URL('./lna-elements-worker.js', import.meta.url))));
  return started ?? { mode: 'main-thread', host: (await import('./host.js')).host };
}

async function startInline(): Promise<Started | undefined> {
  const { default: source } = await import('virtual:worker-source');
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return await attempt('inline', () => new Worker(url));
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Some browsers throw for a refused worker, and others only fire `error`. */
function attempt(mode: WorkerMode, create: () => Worker): Promise<Started | undefined> {
  return new Promise<Started | undefined>((resolve) => {
    const worker = create();
    const host = wrap<Host>(worker);
    const finish = (alive: boolean): void => {
      clearTimeout(timer);
      worker.onerror = null;
      if (!alive) worker.terminate();
      resolve(alive ? { mode, host, worker } : undefined);
    };
    const timer = setTimeout(() => finish(false), PING_TIMEOUT_MS);
    worker.onerror = (event) => {
      event.preventDefault();
      finish(false);
    };
    host.ping().then(() => finish(true), () => finish(false));
  }).catch(() => undefined);
}
