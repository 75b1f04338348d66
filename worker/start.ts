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

type Policy = { createScriptURL(url: string): string };
type TrustedScope = { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
let policy: Policy | undefined;

/** A refused worker may give no sign at all. */
const PING_TIMEOUT_MS = 5000;

/** Tries each way to start a worker in turn, and ends on the main thread. */
export async function start(configuredUrl: string | undefined): Promise<Started> {
  const started =
    (configuredUrl && (await attempt('configured', () => newWorker(configuredUrl)))) ||
    (await startInline()) ||
    (await attempt('file', () => newWorker(new URL('./lna-elements-worker.js', import.meta.url).href)));
  return started ?? { mode: 'main-thread', host: (await import('./host.js')).host };
}

/** Under Trusted Types, a worker's address must come from a policy. Where the page allows none of this name, it ends on the main thread. */
function newWorker(url: string): Worker {
  try {
    return new Worker(url);
  } catch (error) {
    policy ??= (globalThis as TrustedScope).trustedTypes?.createPolicy('lna-elements', {
      createScriptURL: (own) => own,
    });
    if (!policy) throw error;
    return new Worker(policy.createScriptURL(url));
  }
}

async function startInline(): Promise<Started | undefined> {
  const { default: source } = await import('virtual:worker-source');
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return await attempt('inline', () => newWorker(url));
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
    host.ping().then(
      () => finish(true),
      () => finish(false),
    );
  }).catch(() => undefined);
}
