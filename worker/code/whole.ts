// For lna-elements.js, which holds the mathematics once: as a function that the page can call, and a worker can run.
import makeMathematics from 'virtual:mathematics';
import { withScriptUrl } from '../script-url.js';
import type { WorkerCode } from './code.js';

let copy: ReturnType<typeof makeMathematics> | undefined;

/** The page's own copy, which is made on first need. */
export function mathematics(): ReturnType<typeof makeMathematics> {
  copy ??= makeMathematics();
  return copy;
}

export const code: WorkerCode = {
  inlineSource: async () => `(${makeMathematics})().serve();`,
  // A script from a data: address has no folder, so this may throw, and waits until it is needed.
  get fileUrl() {
    return new URL('./lna-elements-worker.js', import.meta.url).href;
  },
  hostInPage: async () => mathematics().host,
  withScriptUrl,
};
