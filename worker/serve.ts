import { expose } from 'comlink';
import { host, type Reply, type Request } from './host.js';
import { giveLifeSign } from './life-sign.js';
import { withScriptUrl } from './script-url.js';

declare function importScripts(url: string): void;

let lockName = '';

/** The host, and what only a real worker needs. */
const worker = {
  ...host,

  /** Returns whether it can show that it lives by a lock of this name. */
  greet(name: string): Promise<boolean> {
    lockName = name;
    return giveLifeSign(lockName);
  },

  async call(request: Request): Promise<Reply> {
    await giveLifeSign(lockName);
    return host.call(request);
  },

  /** It waits as `call` does, so that it cannot overtake the call that brings the network. */
  async release(id: number): Promise<void> {
    await giveLifeSign(lockName);
    host.release(id);
  },

  /** Adds the pieces in these scripts. Returns whether the browser allowed it. */
  addPieces(urls: string[]): boolean {
    try {
      for (const url of urls) withScriptUrl(url, (allowed) => importScripts(allowed));
      return true;
    } catch {
      return false;
    }
  },

  /** The same, for a script's text. The worker makes the address, since in a sandbox it cannot read the page's. */
  addSource(source: string): boolean {
    const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const isAdded = worker.addPieces([url]);
    URL.revokeObjectURL(url);
    return isAdded;
  },
};

export type WorkerHost = typeof worker;

export function serve(): void {
  expose(worker);
}

export { host };
