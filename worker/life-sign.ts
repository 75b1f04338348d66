// A busy worker and a killed one are both silent. So a worker holds a Web Lock, which the browser frees if it dies.

/** A page that holds a lock cannot enter the back-forward cache, so an idle worker gives it up. */
const IDLE_MS = 30_000;

let holding: Promise<boolean> | undefined;
let release: (() => void) | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

/** In the worker, before each piece of work. False where there are no locks, as in a sandbox or over plain HTTP. */
export function giveLifeSign(name: string): Promise<boolean> {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    holding = undefined;
    release?.();
  }, IDLE_MS);
  holding ??= new Promise<boolean>((granted, refused) => {
    const hold = (): Promise<void> =>
      new Promise((resolve) => {
        release = resolve;
        granted(true);
      });
    navigator.locks.request(name, hold).catch(refused);
  }).catch(() => false);
  return holding;
}

/** In the page. */
export async function hasLifeSign(name: string): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some((lock) => lock.name === name);
}
