import { wrap, type Remote } from 'comlink';
import { code } from 'virtual:worker-code';
import type { WorkerHost } from './serve.js';
import { timeSilence } from './silence.js';

/** Where the mathematics runs. */
export type WorkerMode = 'configured' | 'inline' | 'file' | 'main-thread';

export interface StartedWorker {
  mode: WorkerMode;
  worker: Worker;
  host: Remote<WorkerHost>;
  /** The name of the lock that it holds while it works, where it can hold one. */
  lock?: string;
}

/** A refused worker may give no sign at all. */
const GREETING_TIMEOUT_MS = 5000;

/** Tries each way to start a worker in turn. Undefined if none works. */
export async function startWorker(configuredUrl: string | undefined): Promise<StartedWorker | undefined> {
  const configured = configuredUrl ? await attempt('configured', configuredUrl) : undefined;
  return configured ?? (await startInline()) ?? (await attempt('file', code.fileUrl));
}

async function startInline(): Promise<StartedWorker | undefined> {
  const url = URL.createObjectURL(new Blob([await code.inlineSource()], { type: 'text/javascript' }));
  try {
    return await attempt('inline', url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Some browsers throw for a refused worker, and others only fire `error`. */
function attempt(mode: WorkerMode, url: string): Promise<StartedWorker | undefined> {
  return new Promise<StartedWorker | undefined>((resolve) => {
    const worker = code.withScriptUrl(url, (allowed) => new Worker(allowed));
    const host = wrap<WorkerHost>(worker);
    const lock = `lna-elements ${Math.random()}`;

    const finish = (started?: StartedWorker): void => {
      stopTiming();
      worker.onerror = null;
      if (!started) worker.terminate();
      resolve(started);
    };
    const stopTiming = timeSilence((waitedMs) => {
      if (waitedMs >= GREETING_TIMEOUT_MS) finish();
    });
    worker.onerror = (event) => {
      event.preventDefault();
      finish();
    };
    host.greet(lock).then(
      (holdsLock) => finish({ mode, worker, host, lock: holdsLock ? lock : undefined }),
      () => finish(),
    );
  }).catch(() => undefined);
}
