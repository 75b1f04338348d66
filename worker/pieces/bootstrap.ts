// The first script of a worker that is made of pieces. The pieces that it starts with follow it.
import { Registry } from './registry.js';

const registry = new Registry((id) => {
  // Only the page can reach the pieces in every host, so the host passes this on to it.
  if (!registry.pieces.has(id)) throw Object.assign(new Error(id), { missingPiece: id });
});

// This waits for the rest of the script, and still comes before the page's first message.
queueMicrotask(() => (registry.run('worker-serve') as typeof import('../serve.js')).serve());
